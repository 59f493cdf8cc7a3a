package org.overhear.protocols.rip.defence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.overhear.protocols.rip.Networks.wired;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.overhear.crypto.CryptoSettings;
import org.overhear.crypto.KeyAuthority;
import org.overhear.crypto.Keyring;
import org.overhear.protocols.Air;
import org.overhear.protocols.Lab;
import org.overhear.protocols.api.Unworkable;
import org.overhear.protocols.rip.Networks;
import org.overhear.protocols.rip.Script;
import org.overhear.protocols.rip.api.Datagrams;
import org.overhear.protocols.run.Run;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.rip.Authentication;
import org.overhear.wire.rip.RipCodec;
import org.overhear.wire.rip.RipEntry;
import org.overhear.wire.rip.RipMessage;

class HmacTest {
  private static final String SECRET = "overhear-test-key";
  private static final Keyring PROCESSOR =
      new KeyAuthority(CryptoSettings.DEFAULT, 1, owner -> true).keyring(1, nanos -> {});

  private static SecurityAssociation key(String algorithm, String secret) {
    return SecurityAssociation.of(1, algorithm, secret.getBytes(StandardCharsets.UTF_8));
  }

  /** A message that offers the host 192.0.2.n. */
  private static RipMessage offer(int n) {
    return RipMessage.response(List.of(RipEntry.host(Address.parse("192.0.2." + n), 1)));
  }

  private static RipMessage sealed(int n, long sequence) {
    return key("sha-256", SECRET).seal(offer(n), sequence, PROCESSOR);
  }

  /** Which of the offered hosts the other router has a route to in the end. */
  private static List<Integer> learned(double end, Map<Double, RipMessage> messages) {
    Lab lab =
        wired(Lab.chain(2)).defence("hmac", "secret", SECRET).defence(Script.speaker(0, messages));
    try (Run run = lab.duration(end).start()) {
      run.emulation().advanceTo(Lab.nanos(end));
      return run.emulation().routes(1).stream()
          .map(route -> route.destination().bits() & 255)
          .toList();
    }
  }

  /** The digests are those that BIRD 2 sent. */
  @ParameterizedTest
  @CsvSource({
    "sha-1,6b28bd7f,879eadc16518f9a78b414e0a549f97934e7d93fb",
    "sha-256,6b28bd8c,c3f763c3aa495206645053e99cb48f457fb7bbbe235a0c2c8056bb52a0cf8472"
  })
  void makesARealRoutersBytesFromItsFields(String algorithm, String sequence, String digest) {
    Address mask = Address.parse("255.255.255.192");
    RipMessage message =
        RipMessage.response(
            Stream.of("198.51.100.64", "192.0.2.64")
                .map(network -> new RipEntry(2, 0, Address.parse(network), mask, Address.ANY, 1))
                .toList());
    assertThat(
            RipCodec.encode(
                key(algorithm, SECRET).seal(message, Long.parseLong(sequence, 16), PROCESSOR)))
        .isEqualTo(
            Bytes.fromHex(
                "02020000 ffff0003 0040 01"
                    + Integer.toHexString(digest.length() / 2)
                    + sequence
                    + "0000000000000000"
                    + "00020000c6336440ffffffc00000000000000001 00020000c0000240ffffffc00000000000000001 ffff0001"
                    + digest));
  }

  @Test
  void anOlderSequenceNumberIsDroppedAndAnEqualOneIsNot() {
    assertThat(learned(9, Map.of(1.0, sealed(1, 10), 2.0, sealed(2, 9), 3.0, sealed(3, 10))))
        .containsExactly(1, 3);
  }

  @Test
  void aBadDigestNeverMovesTheCounter() {
    RipMessage forged = key("sha-256", "a guess").seal(offer(2), 1000, PROCESSOR);
    assertThat(learned(9, Map.of(1.0, sealed(1, 10), 2.0, forged, 3.0, sealed(3, 11))))
        .containsExactly(1, 3);
  }

  @Test
  void aRestartAtZeroIsAcceptedOnlyOnceTheNeighbourIsLost() {
    assertThat(learned(171, Map.of(1.0, sealed(1, 10), 170.0, sealed(2, 0)))).containsExactly(1);
    assertThat(
            learned(
                199,
                Map.of(
                    1.0,
                    sealed(1, 10),
                    190.0,
                    sealed(2, 5),
                    191.0,
                    sealed(3, 0),
                    192.0,
                    sealed(4, 1))))
        .containsExactly(3, 4);
  }

  @Test
  void authenticationCountsOnlyAsTheFirstEntry() {
    Bytes good = RipCodec.encode(sealed(2, 10));
    Bytes swapped = good.slice(0, 4).concat(good.slice(24, 44)).concat(good.slice(4, 24));
    assertThat(learned(9, Map.of(1.0, RipCodec.decode(swapped), 2.0, offer(3), 3.0, sealed(4, 1))))
        .containsExactly(4);
  }

  @ParameterizedTest
  @CsvSource({"md5,16", "sha-1,20", "sha-256,32", "sha-384,48", "sha-512,64"})
  void withAKeyForEachPairEveryMessageHasADigestAndFits(String algorithm, int length) {
    Air air = new Air();
    try (Run run =
        wired(Lab.grid(9, 3, 200))
            .defence("hmac", "algorithm", algorithm)
            .duration(45)
            .start(air)) {
      assertThat(Networks.wrongRoutes(run, 27, 44)).isEmpty();
    }
    assertThat(
            air.frames.stream().flatMap(sent -> Datagrams.ripMessage(sent.frame().hop()).stream()))
        .isNotEmpty()
        .allMatch(
            envelope ->
                envelope.message().authentication() instanceof Authentication.Digest given
                    && given.digest().length() == length
                    && RipCodec.encode(envelope.message()).length() <= 512);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1:sha-3:x",
        "256:md5:x",
        "1:md5:x:9s:9s",
        "1:md5:x,1:md5:y",
        "1:md5:seventeen-letters"
      })
  void aBadKeyIsRefused(String keys) {
    assertThatThrownBy(() -> wired(Lab.chain(2)).defence("hmac", "keys", keys).run())
        .isInstanceOf(Unworkable.class);
  }
}
