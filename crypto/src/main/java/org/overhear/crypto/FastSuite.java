package org.overhear.crypto;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/**
 * Stands in for the real algorithms with a keyed hash. Its key belongs to the run and no keyring
 * gives it out, so a node can check a signature and cannot make another's.
 */
final class FastSuite implements Suite {
  private static final int KEY_LENGTH = 16;
  private static final int TAG_LENGTH = Keyring.CIPHER_OVERHEAD - Long.BYTES;

  private final SignatureScheme scheme;
  private final QuickHash forKeys;
  private final QuickHash forSignatures;
  private final QuickHash forSessions;
  private final QuickHash forTags;
  private long computed;

  FastSuite(SignatureScheme scheme, byte[] secret) {
    this.scheme = scheme;
    ByteBuffer words = ByteBuffer.wrap(secret);
    forKeys = new QuickHash(words.getLong());
    forSignatures = new QuickHash(words.getLong());
    forSessions = new QuickHash(words.getLong());
    forTags = new QuickHash(words.getLong());
  }

  @Override
  public KeyPair keyPair(byte[] seed) {
    return new Pair(forKeys.and(seed).bytes(scheme.publicKeyLength()));
  }

  @Override
  public boolean verify(byte[] publicKey, byte[] message, byte[] signature) {
    computed++;
    return Arrays.equals(signature, signature(publicKey, message));
  }

  @Override
  public long verificationsComputed() {
    return computed;
  }

  @Override
  public byte[] encrypt(byte[] key, long nonce, byte[] plaintext) {
    byte[] counter = ByteBuffer.allocate(Long.BYTES).putLong(nonce).array();
    return ByteBuffer.allocate(plaintext.length + Keyring.CIPHER_OVERHEAD)
        .put(counter)
        .put(mask(key, counter, plaintext))
        .put(tag(key, counter, plaintext))
        .array();
  }

  @Override
  public Optional<byte[]> decrypt(byte[] key, byte[] sealed) {
    int end = sealed.length - TAG_LENGTH;
    byte[] counter = Arrays.copyOf(sealed, Long.BYTES);
    byte[] plaintext = mask(key, counter, Arrays.copyOfRange(sealed, Long.BYTES, end));
    return Arrays.equals(tag(key, counter, plaintext), 0, TAG_LENGTH, sealed, end, sealed.length)
        ? Optional.of(plaintext)
        : Optional.empty();
  }

  private byte[] signature(byte[] publicKey, byte[] message) {
    return forSignatures.and(publicKey).and(message).bytes(scheme.signatureLength());
  }

  private byte[] mask(byte[] key, byte[] counter, byte[] text) {
    byte[] masked = forKeys.and(key).and(counter).bytes(text.length);
    for (int i = 0; i < text.length; i++) {
      masked[i] ^= text[i];
    }
    return masked;
  }

  private byte[] tag(byte[] key, byte[] counter, byte[] plaintext) {
    return forTags.and(key).and(counter).and(plaintext).bytes(TAG_LENGTH);
  }

  private final class Pair implements KeyPair {
    private final byte[] publicKey;

    Pair(byte[] publicKey) {
      this.publicKey = publicKey;
    }

    @Override
    public byte[] publicKey() {
      return publicKey;
    }

    @Override
    public byte[] sign(byte[] message) {
      return signature(publicKey, message);
    }

    @Override
    public Session wrap(byte[] seed) {
      byte[] wrapped = forKeys.and(seed).bytes(scheme.publicKeyLength());
      return new Session(sessionKey(wrapped), wrapped);
    }

    @Override
    public Optional<byte[]> unwrap(byte[] wrapped) {
      return Optional.of(sessionKey(wrapped));
    }

    private byte[] sessionKey(byte[] wrapped) {
      return forSessions.and(publicKey).and(wrapped).bytes(KEY_LENGTH);
    }
  }
}
