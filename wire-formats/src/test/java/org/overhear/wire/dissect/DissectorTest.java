package org.overhear.wire.dissect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.capture.CapturedFrame;
import org.overhear.wire.capture.LinkType;
import org.overhear.wire.ip.Fragments;
import org.overhear.wire.ip.Ipv4Codec;

class DissectorTest {
  /** A hello from ns-3, to a subnet's broadcast address. */
  private static final String DATAGRAM =
      "45000030 00000000 0111a5bb 0a000003 0a00ffff 028e028e 001cc8c1"
          + "02000000 0a000003 00000000 0a000003 000007d0";

  private static final String STATIONS = "0000 ffffffffffff 000000000003 000000000003 0000";
  private static final String SNAP = "aaaa03000000 0800";

  private static Dissection dissect(int linkType, String hex) {
    return new Dissector().dissect(new CapturedFrame(linkType, Bytes.fromHex(hex)));
  }

  @ParameterizedTest
  @CsvSource({
    "1, ffffffffffff 000000000003 0800, hello",
    "1, ffffffffffff 000000000003 88a8 0001 8100 0002 0800, hello",
    "1, ffffffffffff 000000000003 0806, other",
    "9, 0021, rrep",
    "9, ff03 0021, rrep",
    "101, '', rrep",
    "113, 0001 0001 0006 0000000000030000 0800, hello",
    "276, 0800 0000 00000002 0001 01 06 0000000000030000, hello",
    "105, 0880" + STATIONS + SNAP + ", hello",
    "105, 8800" + STATIONS + "0000" + SNAP + ", hello",
    "105, 8883" + STATIONS + "000000000004 0000 00000000" + SNAP + ", hello",
    "105, 0840" + STATIONS + SNAP + ", other",
    "127, 0000 0900 02000000 20 8800" + STATIONS + "0000 0000" + SNAP + ", hello",
    "147, '', other"
  })
  void theDatagramIsFoundBehindEachKindOfHeader(int linkType, String header, String type) {
    Dissection frame = dissect(linkType, header + DATAGRAM);
    assertThat(frame.type()).isEqualTo(type);
    assertThat(frame.reencodes()).isTrue();
  }

  @Test
  void zeroAndWrongChecksumsAreNotedAndPreserved() {
    String datagram = DATAGRAM.replace("a5bb", "0000").replace("c8c1", "c8c2");
    Dissection frame = dissect(LinkType.WIFI, "0800" + STATIONS + SNAP + datagram + "00000000");
    assertThat(frame.notes()).containsExactly("zero FCS", "zero IP checksum", "wrong UDP checksum");
    assertThat(frame.find("udp.checksum").orElseThrow().number()).isEqualTo(0xc8c2);
    assertThat(frame.reencodes()).isTrue();
  }

  @Test
  void anErrorsOffsetCountsFromTheStartOfTheFrame() {
    String shortRequest = DATAGRAM.replace("02000000", "01000000");
    Dissection frame =
        dissect(LinkType.RADIOTAP, "0000 0800 00000000 0800" + STATIONS + SNAP + shortRequest);
    assertThat(frame.type()).isEqualTo("malformed");
    assertThat(frame.error().orElseThrow())
        .hasMessage("RREQ needs 24 bytes but has 20 at byte " + (8 + 32 + 28 + 20));
    assertThat(frame.find("id").orElseThrow().number()).isEqualTo(0x0a000003);
    assertThat(frame.reencodes()).isFalse();
  }

  @Test
  void bytesThatACodecLosesShow() {
    String hello = "0201002c 01010101" + "00".repeat(36);
    Packet packet =
        new Packet(
            Address.ANY, Address.ANY, 89, 1, 0, 0, 0, Bytes.EMPTY, Bytes.fromHex(hello + "beef"));
    Dissection frame = Dissector.dissect(packet);
    assertThat(frame.type()).isEqualTo("ospf-hello");
    assertThat(frame.notes()).containsExactly("zero OSPF checksum", "bytes follow the OSPF packet");
    assertThat(frame.reencodes()).isFalse();
  }

  @Test
  void fragmentsAreJoinedInAnyOrderAndDespiteRetries() {
    Packet whole =
        Families.ALL
            .get(0)
            .datagram(Address.ANY, Address.BROADCAST, 1, Bytes.fromHex(DATAGRAM).slice(28));
    List<Packet> pieces = Fragments.split(whole, 28);
    Dissector dissector = new Dissector();
    List<String> types =
        List.of(3, 0, 0, 2, 1).stream()
            .map(index -> new CapturedFrame(LinkType.IPV4, Ipv4Codec.encode(pieces.get(index))))
            .map(frame -> dissector.dissect(frame).type())
            .toList();
    assertThat(types).containsExactly("fragment", "fragment", "fragment", "fragment", "hello");
  }

  @Test
  void aValidationFlagIsItsThirteenBytesWithoutTheEnvelope() {
    String flag = "02000a000001 02000a000002 01";
    Bytes sealed = Bytes.fromHex("44" + "00".repeat(16) + flag + "00".repeat(8 + 16 + 16));
    Family family = MessageType.named("validation-flag").orElseThrow().family();
    assertThat(Dissector.dissect(family.datagram(Address.ANY, Address.ANY, 1, sealed)).message())
        .isEqualTo(Bytes.fromHex(flag));
  }
}
