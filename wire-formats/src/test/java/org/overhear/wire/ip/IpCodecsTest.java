package org.overhear.wire.ip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.Packet;

class IpCodecsTest {
  private static final Address SOURCE = Address.parse("10.0.0.3");
  private static final Address SUBNET = Address.parse("10.0.255.255");

  @Test
  void theChecksumIsThatOfRfc1071sExample() {
    assertThat(InternetChecksum.finish(InternetChecksum.sum(Bytes.fromHex("0001 f203 f4f5 f6f7"))))
        .isEqualTo(~0xddf2 & 0xFFFF);
    assertThat(InternetChecksum.finish(InternetChecksum.sum(Bytes.fromHex("0001 f2"))))
        .isEqualTo(~0xf201 & 0xFFFF);
  }

  @Test
  void aDatagramHasTheBytesThatNs3GivesIt() {
    Bytes hello = Bytes.fromHex("02000000 0a000003 00000000 0a000003 000007d0");
    Bytes udp = UdpCodec.encode(new Udp(654, 654, hello), SOURCE, SUBNET);
    Packet packet = new Packet(SOURCE, SUBNET, Packet.UDP, 1, 0, 0, 0, Bytes.EMPTY, udp);
    Bytes wire =
        Bytes.fromHex("45000030 00000000 0111a5bb 0a000003 0a00ffff 028e028e 001cc8c1")
            .concat(hello);
    assertThat(Ipv4Codec.encode(packet)).isEqualTo(wire);
    assertThat(Ipv4Codec.decode(wire.concat(Bytes.fromHex("0000")))).isEqualTo(packet);
    assertThat(UdpCodec.hasGoodChecksum(packet.withAddresses(SOURCE, Address.ANY))).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "65000014, version is 6, 0",
    "44000014, header length 16, 0",
    "45000013, total length 19, 2",
    "45000015, needs 21 bytes, 20"
  })
  void aBadHeaderIsRejectedAtItsOffset(String start, String reason, int offset) {
    assertThatThrownBy(() -> Ipv4Codec.decode(Bytes.fromHex(start + "00".repeat(16))))
        .hasMessageContaining(reason)
        .isInstanceOfSatisfying(
            MalformedPacket.class, fault -> assertThat(fault.offset()).isEqualTo(offset));
  }

  @Property(tries = 100, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void datagramsRoundTripWithGoodChecksums(
      @ForAll int source,
      @ForAll @IntRange(max = 0xFFFF) int number,
      @ForAll @IntRange(max = 10) int optionWords,
      @ForAll byte[] payload) {
    Udp udp = new Udp(number, ~number & 0xFFFF, Bytes.copyOf(payload));
    Address from = new Address(source);
    Bytes options = Bytes.fromHex("01010100".repeat(optionWords));
    Packet packet =
        new Packet(
            from,
            SUBNET,
            Packet.UDP,
            number >> 8,
            number & 0xFF,
            number,
            0x4000,
            options,
            UdpCodec.encode(udp, from, SUBNET));
    Bytes wire = Ipv4Codec.encode(packet);
    assertThat(Ipv4Codec.decode(wire)).isEqualTo(packet);
    assertThat(UdpCodec.decode(packet.payload())).isEqualTo(udp);
    assertThat(Ipv4Codec.hasGoodChecksum(wire)).isTrue();
    assertThat(UdpCodec.hasGoodChecksum(packet)).isTrue();
  }

  @Property(tries = 100, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void fragmentsFitAndJoinAgain(
      @ForAll byte[] payload, @ForAll @IntRange(min = 28, max = 100) int mtu) {
    Packet whole = new Packet(SOURCE, SUBNET, 99, 1, 0, 7, 0, Bytes.EMPTY, Bytes.copyOf(payload));
    List<Packet> fragments = Fragments.split(whole, mtu);
    int offset = 0;
    for (Packet fragment : fragments) {
      assertThat(fragment.length()).isLessThanOrEqualTo(mtu);
      assertThat(Fragments.offset(fragment)).isEqualTo(offset);
      offset += fragment.payload().length();
      assertThat(Fragments.isLast(fragment)).isEqualTo(offset == payload.length);
    }
    assertThat(Fragments.join(fragments)).isEqualTo(whole);
  }
}
