package org.overhear.wire.aodv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;

/** The bytes follow the drawings in RFC 3561 §5 and §9. */
class AodvCodecTest {
  private static final Address ONE = Address.parse("10.1.1.1");
  private static final Address FIVE = Address.parse("10.1.1.5");

  private static void assertWire(AodvMessage message, String hex) {
    assertThat(AodvCodec.encode(message)).isEqualTo(Bytes.fromHex(hex));
    assertThat(AodvCodec.decode(Bytes.fromHex(hex))).isEqualTo(message);
  }

  @Test
  void request() {
    int flags = Rreq.GRATUITOUS | Rreq.UNKNOWN_SEQUENCE;
    assertWire(
        new Rreq(flags, 1, 2, FIVE, new SequenceNumber(3), ONE, new SequenceNumber(-1), List.of()),
        "01 2800 01 00000002 0a010105 00000003 0a010101 ffffffff");
  }

  @Test
  void replyWithAPrefixAndAnExtension() {
    assertWire(
        new Rrep(3, FIVE, new SequenceNumber(7), ONE, Duration.ofSeconds(2))
            .withFlags(Rrep.ACK_REQUIRED)
            .withPrefixSize(24)
            .with(new Extension(Extension.HELLO_INTERVAL, Bytes.fromHex("000003e8"))),
        "02 4018 03 0a010105 00000007 0a010101 000007d0 01 04 000003e8");
  }

  @Test
  void error() {
    List<Rerr.Unreachable> lost =
        List.of(
            new Rerr.Unreachable(FIVE, new SequenceNumber(8)),
            new Rerr.Unreachable(ONE, new SequenceNumber(9)));
    assertWire(
        new Rerr(Rerr.NO_DELETE, lost, List.of()),
        "03 8000 02 0a010105 00000008 0a010101 00000009");
  }

  @Test
  void acknowledgementAndUnknownType() {
    assertWire(new RrepAck(0), "04 00");
    assertWire(new CustomMessage(200, Bytes.fromHex("beef")), "c8 beef");
  }

  @ParameterizedTest
  @CsvSource({
    "00, 0",
    "01 0000, 3",
    "03 0000 00, 3",
    "03 0000 02 0a010105 00000008, 12",
    "03 0000 01 0a010105 00000008 2000, 12",
    "03 0000 01 0a010105 00000008 2004aa, 15",
    "04 00 00, 2"
  })
  void aBadMessageIsRejectedAtItsOffset(String hex, int offset) {
    assertThatThrownBy(() -> AodvCodec.decode(Bytes.fromHex(hex)))
        .isInstanceOfSatisfying(
            MalformedPacket.class, fault -> assertThat(fault.offset()).isEqualTo(offset));
  }
}
