package org.overhear.crypto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class KeyringTest {
  private static final byte[] MESSAGE = {1, 2, 3};
  private static final int STRANGER = 99;

  static Stream<CryptoSettings> settings() {
    return Stream.of(SignatureScheme.values())
        .flatMap(
            scheme ->
                Stream.of(Mode.values())
                    .map(mode -> new CryptoSettings(scheme, mode, CostTable.DEFAULT)));
  }

  private static KeyAuthority authority(CryptoSettings settings, long seed) {
    return new KeyAuthority(settings, seed, owner -> owner < STRANGER);
  }

  private static Keyring keys(KeyAuthority authority, int owner) {
    return authority.keyring(owner, nanos -> {});
  }

  @ParameterizedTest
  @MethodSource("settings")
  void onlyTheOwnerSignsAndOnlyTheRecipientReads(CryptoSettings settings) {
    KeyAuthority authority = authority(settings, 1);
    Keyring one = keys(authority, 1);
    Keyring two = keys(authority, 2);
    byte[] signature = one.sign(MESSAGE);
    assertThat(signature).hasSize(settings.signature().signatureLength());
    assertThat(one.publicKey()).hasSize(settings.signature().publicKeyLength());
    assertThat(two.verify(1, MESSAGE, signature)).isTrue();
    assertThat(two.verify(2, MESSAGE, signature)).isFalse();
    assertThat(two.verify(1, new byte[] {1, 2, 3, 0}, signature)).isFalse();
    assertThat(two.verify(1, MESSAGE, flipped(signature, 9))).isFalse();

    byte[] wrapped = one.wrappedSessionKey(2);
    byte[] sealed = one.encrypt(2, new byte[40]);
    assertThat(wrapped).hasSize(settings.signature().publicKeyLength());
    assertThat(sealed).hasSize(40 + Keyring.CIPHER_OVERHEAD);
    assertThat(Arrays.copyOfRange(sealed, 8, 48))
        .isNotEqualTo(new byte[40])
        .isNotEqualTo(Arrays.copyOfRange(one.encrypt(2, new byte[40]), 8, 48));
    assertThat(two.decrypt(wrapped, sealed)).contains(new byte[40]);
    assertThat(one.decrypt(wrapped, sealed)).isEmpty();
    assertThat(two.decrypt(wrapped, flipped(sealed, 20))).isEmpty();

    for (int fill : new int[] {0, 2, 0xFF}) {
      byte[] junk = new byte[wrapped.length];
      Arrays.fill(junk, (byte) fill);
      byte[] junkSignature = new byte[signature.length];
      Arrays.fill(junkSignature, (byte) fill);
      assertThat(two.verifyPresented(junk, MESSAGE, signature)).isFalse();
      assertThat(two.verify(1, MESSAGE, junkSignature)).isFalse();
      assertThat(two.decrypt(junk, sealed)).isEmpty();
    }
    assertThat(two.verify(1, MESSAGE, MESSAGE)).isFalse();
    assertThat(two.decrypt(wrapped, MESSAGE)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void inventedKeysProveOnlyThemselves(Mode mode) {
    KeyAuthority authority = authority(CryptoSettings.DEFAULT.withMode(mode), 1);
    Keyring judge = keys(authority, 2);
    for (int name : new int[] {1, STRANGER}) {
      Keyring invented = authority.invented(name, nanos -> {});
      byte[] signature = invented.sign(MESSAGE);
      assertThat(judge.verifyPresented(invented.publicKey(), MESSAGE, signature)).isTrue();
      assertThat(judge.verify(name, MESSAGE, signature)).isFalse();
      assertThat(invented.mac(Hash.SHA_256, 2, MESSAGE))
          .isNotEqualTo(judge.mac(Hash.SHA_256, name, MESSAGE));
    }
    assertThat(judge.chainAnchor(STRANGER, "test", 10)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void keysFollowTheSeedAndEachOperationCostsWhatTheTableSays(Mode mode) {
    CryptoSettings settings = CryptoSettings.DEFAULT.withMode(mode);
    KeyAuthority authority = authority(settings, 1);
    AtomicLong spent = new AtomicLong();
    Keyring keys = authority.keyring(1, spent::addAndGet);
    byte[] signature = keys.sign(MESSAGE);
    keys.verify(1, MESSAGE, signature);
    keys.verify(1, MESSAGE, signature);
    keys.mac(Hash.SHA_1, 2, MESSAGE);
    keys.chainStep(new byte[16], 3);
    keys.encrypt(2, new byte[500]);
    keys.encrypt(2, new byte[500]);
    assertThat(spent).hasValue(1000L * (2000 + 2 * 100 + 4 + 3 + 2000 + 2 * 5));
    assertThat(authority.usage()).isEqualTo(new Usage(1, 2, 1, spent.get()));
    assertThat(keys(authority(settings, 1), 1).sign(MESSAGE)).isEqualTo(signature);
    assertThat(keys(authority(settings, 2), 1).sign(MESSAGE)).isNotEqualTo(signature);
  }

  @Test
  void aSignatureIsComputedOnceForAllWhoCheckIt() {
    KeyAuthority authority = authority(CryptoSettings.DEFAULT, 1);
    byte[] signature = keys(authority, 1).sign(MESSAGE);
    for (int node = 2; node < 12; node++) {
      keys(authority, node).verify(1, MESSAGE, signature);
    }
    assertThat(authority.usage().verifies()).isEqualTo(10);
    assertThat(authority.distinctVerifications()).isEqualTo(1);
  }

  @Test
  void aPairwiseKeyIsSharedByItsTwoEndsAlone() {
    KeyAuthority authority = authority(CryptoSettings.DEFAULT, 1);
    assertThat(keys(authority, 1).mac(Hash.SHA_256, 2, MESSAGE))
        .isEqualTo(keys(authority, 2).mac(Hash.SHA_256, 1, MESSAGE))
        .isNotEqualTo(keys(authority, 3).mac(Hash.SHA_256, 1, MESSAGE))
        .isNotEqualTo(keys(authority, 3).mac(Hash.SHA_256, 2, MESSAGE));
  }

  @Test
  void everyChainElementLeadsToTheAnchorInExactlyItsDepth() {
    KeyAuthority authority = authority(CryptoSettings.DEFAULT, 1);
    Keyring judge = keys(authority, 2);
    byte[] anchor = judge.chainAnchor(1, "test", 130).orElseThrow();
    for (int depth = 0; depth <= 130; depth++) {
      byte[] element = keys(authority, 1).chainElement("test", 130, depth);
      assertThat(judge.chainStep(element, depth)).isEqualTo(anchor);
      assertThat(judge.chainStep(element, depth + 1)).isNotEqualTo(anchor);
    }
    assertThat(judge.chainAnchor(1, "other", 130).orElseThrow()).isNotEqualTo(anchor);
  }

  @Test
  void theStandInNoticesEveryChangedBit() {
    Keyring keys = keys(authority(CryptoSettings.DEFAULT.withMode(Mode.FAST), 1), 1);
    Set<String> signatures = new HashSet<>();
    for (int bit = 0; bit < 800; bit++) {
      byte[] message = new byte[100];
      message[bit / 8] = (byte) (1 << bit % 8);
      signatures.add(HexFormat.of().formatHex(keys.sign(message), 0, 8));
    }
    assertThat(signatures).hasSize(800);
  }

  private static byte[] flipped(byte[] bytes, int index) {
    byte[] copy = bytes.clone();
    copy[index] ^= 1;
    return copy;
  }
}
