package org.overhear.wire.ospf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.ospf.OspfMessage.Hello;
import org.overhear.wire.ospf.OspfMessage.Update;

class OspfCodecTest {
  /** One packet of each type, as BIRD 2 sent them. */
  private static final List<Bytes> BIRD =
      List.of(
          Bytes.fromHex(
              "020100300a00000100000000e8c400000000000000000000 ffffff00000102010000000400000000000000000a000002"),
          Bytes.fromHex("020200200a000001000000008f7f00000000000000000000 05dc4207a7ed748c"),
          Bytes.fromHex(
              "0203003c0a00000200000000defa00000000000000000000 00000005c63364400a000001 00000005c00002400a000001 000000010a0000010a000001"),
          Bytes.fromHex(
              "020400400a000001000000006b4100000000000000000000 00000001 000142010a0000010a000001800000029a3f0024 020000010a0000020a0000010200000a"),
          Bytes.fromHex(
              "0205002c0a00000200000000836200000000000000000000 000142010a0000010a000001800000029a3f0024"));

  private static final Address ONE = Address.parse("10.0.0.1");
  private static final Address TWO = Address.parse("10.0.0.2");
  private static final Hello HELLO =
      new Hello(Address.parse("255.255.255.0"), 1, 2, 1, 4, Address.ANY, Address.ANY, List.of(TWO));

  @Test
  void realPacketsEncodeToTheSameBytes() {
    for (Bytes packet : BIRD) {
      assertThat(OspfCodec.encode(OspfCodec.decode(packet))).isEqualTo(packet);
      assertThat(OspfCodec.hasGoodChecksum(packet)).isTrue();
    }
    assertThat(BIRD)
        .extracting(OspfCodec::typeOf)
        .containsExactly("ospf-hello", "ospf-dbd", "ospf-lsr", "ospf-lsu", "ospf-lsack");
    assertThat(OspfCodec.decode(BIRD.get(0))).isEqualTo(OspfPacket.of(ONE, HELLO));
  }

  @Test
  void aRouterLsaGetsTheChecksumThatBirdGaveIt() {
    Lsa real = ((Update) OspfCodec.decode(BIRD.get(3)).message()).lsas().get(0);
    RouterLinks links = new RouterLinks(2, List.of(new RouterLinks.Link(TWO, ONE, 2, 10)));
    assertThat(RouterLinks.decode(real.body())).isEqualTo(links);
    assertThat(Lsa.of(0x42, LsaKey.router(ONE), 0x80000002, links.encode()).withAge(1))
        .isEqualTo(real);
    assertThat(real.hasGoodChecksum()).isTrue();
    assertThat(new Lsa(real.header(), new RouterLinks(0, links.links()).encode()).hasGoodChecksum())
        .isFalse();
  }

  @Test
  void theDigestAndThePaddedSignallingBlockFollowThePacket() {
    OspfPacket packet =
        new OspfPacket(
            ONE,
            Address.ANY,
            new Authentication(2, 0x0000_0704_0000_0009L, Bytes.fromHex("d1d2d3d4")),
            HELLO.with(0x12, List.of()),
            List.of(new Tlv(0x8000, Bytes.fromHex("aabbccddee"))));
    Bytes expected =
        Bytes.fromHex(
            "0201002c 0a000001 00000000 0000 0002 0000070400000009 ffffff00 0001 12 01 00000004 00000000 00000000"
                + "d1d2d3d4 0000 0004 8000 0005 aabbccddee000000");
    assertThat(OspfCodec.encode(packet)).isEqualTo(expected);
    assertThat(OspfCodec.decode(expected)).isEqualTo(packet);
    assertThatThrownBy(() -> OspfCodec.decode(expected.slice(0, 60)))
        .isInstanceOf(MalformedPacket.class)
        .hasMessageContaining("signalling block");
  }

  @Test
  void whatFollowsAPacketIsSummedOnlyIfItIsASignallingBlock() {
    Bytes unsummedBlock = Bytes.fromHex("0000 0001");
    Bytes announcing = OspfCodec.encode(OspfPacket.of(ONE, HELLO.with(0x12, List.of())));
    assertThat(OspfCodec.hasGoodChecksum(BIRD.get(0).concat(unsummedBlock))).isTrue();
    assertThat(OspfCodec.hasGoodChecksum(announcing.concat(unsummedBlock))).isFalse();
    assertThat(OspfCodec.hasGoodChecksum(announcing.concat(Bytes.fromHex("fffe 0001")))).isTrue();
  }

  @Test
  void recencyGoesBySequenceThenChecksumThenAge() {
    LsaKey key = LsaKey.router(ONE);
    LsaHeader held = new LsaHeader(1000, 0, key, -1, 5, 20);
    assertThat(new LsaHeader(3000, 0, key, 0, 4, 20).compareRecency(held)).isPositive();
    assertThat(new LsaHeader(3000, 0, key, -1, 6, 20).compareRecency(held)).isPositive();
    assertThat(held.withAge(3600).compareRecency(held)).isPositive();
    assertThat(held.withAge(99).compareRecency(held)).isPositive();
    assertThat(held.withAge(100).compareRecency(held)).isZero();
  }

  @Property(tries = 500, seed = "1")
  void aDamagedPacketIsRejectedOrRoundTrips(
      @ForAll @IntRange(max = 4) int type, @ForAll @IntRange(max = 63) int at, @ForAll byte value) {
    byte[] bytes = BIRD.get(type).toArray();
    bytes[at % bytes.length] = value;
    try {
      OspfPacket packet = OspfCodec.decode(Bytes.copyOf(bytes));
      assertThat(OspfCodec.decode(OspfCodec.encode(packet))).isEqualTo(packet);
    } catch (MalformedPacket rejected) {
      assertThat(rejected.offset()).isBetween(0, bytes.length);
    }
  }
}
