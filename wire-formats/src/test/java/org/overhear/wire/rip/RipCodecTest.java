package org.overhear.wire.rip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.link.MacAddress;

class RipCodecTest {
  private static final Address A = Address.parse("10.0.0.1");
  private static final Address B = Address.parse("10.0.0.2");
  private static final Bytes MAC = Bytes.fromHex("ab".repeat(16));
  private static final String ROUTE = "0002 0000 0a000001 ffffffff 00000000 00000001";
  private static final String PASSWORD = "ffff 0002 736563726574 00000000000000000000";

  /** Sent by BIRD 2 with HMAC-SHA-1. */
  private static final Bytes BIRD =
      Bytes.fromHex(
          """
          02020000 ffff0003 0040 01 14 6b28bd7f 0000000000000000
          00020000 c6336440 ffffffc0 00000000 00000001
          00020000 c0000240 ffffffc0 00000000 00000001
          ffff0001 879eadc16518f9a78b414e0a549f97934e7d93fb""");

  @Test
  void readsARealRoutersFields() {
    RipMessage message = RipCodec.decode(BIRD);
    assertThat(message.authentication())
        .isEqualTo(new Authentication.Digest(1, 0x6b28bd7f, BIRD.slice(68)));
    assertThat(message.entries())
        .hasSize(2)
        .startsWith(
            new RipEntry(
                2,
                0,
                Address.parse("198.51.100.64"),
                Address.parse("255.255.255.192"),
                Address.ANY,
                1));
  }

  @Test
  void authenticationCountsOnlyAsTheFirstEntry() {
    assertThat(RipCodec.decode(Bytes.fromHex("02020000" + PASSWORD + ROUTE)).authentication())
        .isInstanceOf(Authentication.Password.class);
    assertThat(RipCodec.decode(Bytes.fromHex("02020000" + ROUTE + PASSWORD)).authentication())
        .isNull();
  }

  @Test
  void rejectsACutDigestAndACutEntry() {
    assertThatThrownBy(() -> RipCodec.decode(BIRD.slice(0, 87))).hasMessageContaining("has 19");
    assertThatThrownBy(() -> RipCodec.decode(Bytes.fromHex("02020000 0002")))
        .hasMessage("a RIP entry needs 20 bytes but has 2 at byte 4");
  }

  @Test
  void theFlagIsThirteenBytes() {
    MacAddress source = new MacAddress(0x0102_0304_0506L);
    MacAddress destination = new MacAddress(0x0708_090a_0b0cL);
    assertThat(TreeCodec.encode(new ValidationFlag(source, destination, true)))
        .isEqualTo(Bytes.fromHex("010203040506 0708090a0b0c 00"));
    assertThat(TreeCodec.encode(new ValidationFlag(source, destination, false)))
        .isEqualTo(Bytes.fromHex("010203040506 0708090a0b0c 01"));
  }

  @Test
  void anUpdateHasTheDrawnLayout() {
    Sealed.Update update =
        new Sealed.Update(A, 7, Bytes.EMPTY, List.of(new TreeEntry(B, B, A, 1, 8)));
    assertThat(TreeCodec.encode(new Sealed(A, B, 9, update, MAC)))
        .isEqualTo(
            Bytes.fromHex(
                "42 0a000001 0a000002 0000000000000009 0a000001 00000007 00"
                    + "0a000002 0a000002 0a000001 01 000008"
                    + MAC.hex()));
  }

  @Test
  void aDamagedRipMessageIsRejectedOrEncodesToTheSameBytes() {
    for (Bytes seed : List.of(BIRD, Bytes.fromHex("02020000" + PASSWORD + ROUTE))) {
      mutate(seed, bytes -> RipCodec.encode(RipCodec.decode(bytes)));
    }
  }

  @Test
  void aDamagedTreeMessageIsRejectedOrEncodesToTheSameBytes() {
    ValidationFlag flag = new ValidationFlag(MacAddress.of(A), MacAddress.of(B), true);
    Sealed.Update update = new Sealed.Update(A, 7, MAC, List.of(new TreeEntry(A, A, A, 0, 0)));
    for (TreeMessage message :
        List.of(
            flag,
            new Beacon(2, A, 5, List.of(new Beacon.Avoided(A, B)), MAC),
            sealed(new Sealed.Hello(Sealed.Hello.Purpose.REMINDER, 3)),
            sealed(update),
            sealed(new Sealed.Submission(List.of(B), update)),
            sealed(new Sealed.Verdict(flag, A, 7, MAC)),
            sealed(
                new Sealed.TrafficReport(
                    0, List.of(new Sealed.Passage(A, B, B, List.of(1, -2))))))) {
      assertThat(TreeCodec.decode(TreeCodec.encode(message))).isEqualTo(message);
      mutate(TreeCodec.encode(message), bytes -> TreeCodec.encode(TreeCodec.decode(bytes)));
    }
  }

  private static Sealed sealed(Sealed.Body body) {
    return new Sealed(A, B, 1, body, MAC);
  }

  private static void mutate(Bytes seed, UnaryOperator<Bytes> roundTrip) {
    Random random = new Random(1);
    for (int trial = 0; trial < 1000; trial++) {
      byte[] damaged = seed.toArray();
      damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
      int length = random.nextBoolean() ? damaged.length : random.nextInt(damaged.length);
      Bytes input = Bytes.copyOf(damaged).slice(0, length);
      try {
        assertThat(roundTrip.apply(input)).isEqualTo(input);
      } catch (MalformedPacket rejected) {
        assertThat(rejected.offset()).isBetween(0, length);
      }
    }
  }
}
