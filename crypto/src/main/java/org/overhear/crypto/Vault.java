package org.overhear.crypto;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Every secret of one run, each derived from the seed on first use. */
final class Vault {
  private final CryptoSettings settings;
  private final long seed;
  private final IntPredicate certified;
  private final Map<Long, Suite.KeyPair> keyPairs = new Recent<>(1 << 16);
  private final Map<ChainName, HashChain> chains = new Recent<>(1 << 12);
  private final SharedDigests digests = new SharedDigests();
  private @Nullable Suite suite;
  private long nonces;

  private record ChainName(Identity owner, String purpose, int length) {}

  Vault(CryptoSettings settings, long seed, IntPredicate certified) {
    this.settings = settings;
    this.seed = seed;
    this.certified = certified;
  }

  Identity identity(int name) {
    return new Identity(name, certified.test(name));
  }

  SignatureScheme scheme() {
    return settings.signature();
  }

  Suite suite() {
    if (suite == null) {
      suite =
          settings.mode() == Mode.FAST
              ? new FastSuite(scheme(), derive("stand-in", 0, 0))
              : new RealSuite(scheme());
    }
    return suite;
  }

  byte[] digest(byte[] message) {
    return digests.of(message);
  }

  long distinctVerifications() {
    return suite == null ? 0 : suite.verificationsComputed();
  }

  Suite.KeyPair keyPair(Identity owner) {
    return keyPairs.computeIfAbsent(
        owner.code(), code -> suite().keyPair(derive("key pair", code, 0)));
  }

  /** Two members get the same key from either side. Anyone else gets one that nobody shares. */
  byte[] pairwiseKey(Identity owner, Identity peer) {
    return owner.certified() && peer.certified()
        ? derive(
            "pairwise", Math.min(owner.code(), peer.code()), Math.max(owner.code(), peer.code()))
        : derive("unshared", owner.code(), peer.code());
  }

  HashChain chain(Identity owner, String purpose, int length) {
    return chains.computeIfAbsent(
        new ChainName(owner, purpose, length),
        name -> new HashChain(derive("chain " + purpose, owner.code(), length), length));
  }

  Suite.Session session(Identity sender, Identity recipient) {
    return keyPair(recipient).wrap(derive("session", sender.code(), recipient.code()));
  }

  /** Counted here and not in a keyring, so that a node that reboots repeats none. */
  long nextNonce() {
    return nonces++;
  }

  private byte[] derive(String purpose, long first, long second) {
    byte[] label = purpose.getBytes(UTF_8);
    ByteBuffer input = ByteBuffer.allocate(3 * Long.BYTES + label.length);
    return Hash.SHA_256.digest(
        input.putLong(seed).putLong(first).putLong(second).put(label).array());
  }
}
