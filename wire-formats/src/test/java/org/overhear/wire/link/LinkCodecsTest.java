package org.overhear.wire.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;

/** The layouts are IEEE 802.11's. Each FCS was computed with zlib. */
class LinkCodecsTest {
  private static final MacAddress ONE = MacAddress.of(Address.parse("10.0.0.1"));
  private static final MacAddress TWO = MacAddress.of(Address.parse("10.0.0.2"));

  private static void assertWire(WifiFrame frame, String hex) {
    Bytes bytes = Bytes.fromHex(hex);
    assertThat(WifiCodec.encode(frame)).isEqualTo(bytes);
    assertThat(WifiCodec.hasGoodFcs(bytes)).isTrue();
    assertThat(WifiCodec.decode(WifiCodec.withoutFcs(bytes))).isEqualTo(frame);
  }

  @Test
  void wifiFramesHaveTheStandardsBytes() {
    assertWire(
        new WifiFrame.Rts(2842, TWO, ONE, Bytes.EMPTY),
        "b400 1a0b 02000a000002 02000a000001 1798d7ff");
    assertWire(new WifiFrame.Cts(2528, ONE, Bytes.EMPTY), "c400 e009 02000a000001 e6d7e4d1");
    assertWire(new WifiFrame.Ack(0, ONE), "d400 0000 02000a000001 bc3602e0");
    assertWire(
        new WifiFrame.Data(
            314, TWO, ONE, new MacAddress(2L << 40), 69, true, 0x0800, Bytes.fromHex("beef")),
        "0808 3a01 02000a000002 02000a000001 020000000000 5004 aaaa03000000 0800 beef 55d2cd18");
  }

  @Test
  void aChangedBitSpoilsTheFcs() {
    assertThat(WifiCodec.hasGoodFcs(Bytes.fromHex("d400 0100 02000a000001 bc3602e0"))).isFalse();
  }

  @Test
  void framesThatNoEmulatedCardSendsAreRejected() {
    assertThatThrownBy(() -> WifiCodec.decode(Bytes.fromHex("8000" + "00".repeat(30))))
        .isInstanceOf(MalformedPacket.class)
        .hasMessageContaining("not an ad hoc data");
    assertThatThrownBy(() -> WifiCodec.decode(Bytes.fromHex("0800" + "00".repeat(30))))
        .hasMessage("the frame body is not LLC/SNAP at byte 24");
  }

  @Test
  void ethernetPadsToSixtyBytes() {
    assertThat(EthernetCodec.encode(new EthernetFrame(TWO, ONE, 0x0800, Bytes.fromHex("beef"))))
        .isEqualTo(Bytes.fromHex("02000a000002 02000a000001 0800 beef" + "00".repeat(44)));
  }

  @Test
  void aGroupKeepsItsLow23Bits() {
    assertThat(MacAddress.of(Address.parse("239.128.0.9"))).hasToString("01:00:5e:00:00:09");
  }

  @Property(tries = 100, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void wifiFramesRoundTrip(
      @ForAll @IntRange(max = 0xFFFF) int number,
      @ForAll @LongRange(max = 0xFFFF_FFFF_FFFFL) long bits,
      @ForAll boolean retry,
      @ForAll byte[] tail) {
    MacAddress station = new MacAddress(bits);
    Bytes rest = Bytes.copyOf(tail);
    for (WifiFrame frame :
        List.of(
            new WifiFrame.Rts(number, station, ONE, rest),
            new WifiFrame.Cts(number, station, rest),
            new WifiFrame.Ack(number, station),
            new WifiFrame.Data(number, TWO, station, ONE, number >> 4, retry, number, rest))) {
      assertThat(WifiCodec.decode(WifiCodec.withoutFcs(WifiCodec.encode(frame)))).isEqualTo(frame);
    }
  }

  @Property(tries = 100, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void ethernetFramesRoundTrip(
      @ForAll @IntRange(max = 0xFFFF) int etherType,
      @ForAll @LongRange(max = 0xFFFF_FFFF_FFFFL) long bits,
      @ForAll byte[] tail) {
    Bytes payload = Bytes.copyOf(tail).concat(Bytes.copyOf(new byte[46]));
    EthernetFrame frame = new EthernetFrame(new MacAddress(bits), ONE, etherType, payload);
    assertThat(EthernetCodec.decode(EthernetCodec.encode(frame))).isEqualTo(frame);
  }
}
