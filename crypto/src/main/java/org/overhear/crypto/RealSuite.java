package org.overhear.crypto;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.Map;
import java.util.Optional;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** Real signatures and AES-128-GCM. All nodes share the verdict on a signature. */
final class RealSuite implements Suite {
  private static final int TAG_BITS = 128;
  private static final int IV_LENGTH = 12;

  private final Algorithm algorithm;
  private final Map<ByteBuffer, Algorithm.Verifier> verifiers = new Recent<>(1 << 12);
  private final Map<ByteBuffer, Boolean> verdicts = new Recent<>(1 << 16);
  private long computed;

  RealSuite(SignatureScheme scheme) {
    algorithm =
        switch (scheme) {
          case ECDSA_P192 -> new Ecdsa("secp192r1");
          case ECDSA_P256 -> new Ecdsa("secp256r1");
          case ED25519 -> new Edwards();
          case RSA_1024, RSA_2048 -> new Rsa(scheme.signatureLength());
        };
  }

  @Override
  public KeyPair keyPair(byte[] seed) {
    return algorithm.keyPair(seed);
  }

  @Override
  public boolean verify(byte[] publicKey, byte[] message, byte[] signature) {
    // The first two have fixed lengths, so no two questions run together into the same bytes.
    ByteBuffer question = ByteBuffer.allocate(publicKey.length + signature.length + message.length);
    byte[] digest =
        Hash.SHA_256.digest(question.put(publicKey).put(signature).put(message).array());
    return verdicts.computeIfAbsent(
        ByteBuffer.wrap(digest),
        unused -> {
          computed++;
          return verifier(publicKey).verify(message, signature);
        });
  }

  private Algorithm.Verifier verifier(byte[] publicKey) {
    try {
      return verifiers.computeIfAbsent(
          ByteBuffer.wrap(publicKey.clone()), unused -> algorithm.verifier(publicKey));
    } catch (IllegalArgumentException noKey) {
      return (message, signature) -> false;
    }
  }

  @Override
  public long verificationsComputed() {
    return computed;
  }

  @Override
  public byte[] encrypt(byte[] key, long nonce, byte[] plaintext) {
    byte[] sealed =
        ByteBuffer.allocate(plaintext.length + Keyring.CIPHER_OVERHEAD).putLong(nonce).array();
    try {
      gcm(Cipher.ENCRYPT_MODE, key, nonce)
          .doFinal(plaintext, 0, plaintext.length, sealed, Long.BYTES);
      return sealed;
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this Java runtime lacks AES-GCM", e);
    }
  }

  @Override
  public Optional<byte[]> decrypt(byte[] key, byte[] sealed) {
    try {
      Cipher cipher = gcm(Cipher.DECRYPT_MODE, key, ByteBuffer.wrap(sealed).getLong());
      return Optional.of(cipher.doFinal(sealed, Long.BYTES, sealed.length - Long.BYTES));
    } catch (AEADBadTagException altered) {
      return Optional.empty();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this Java runtime lacks AES-GCM", e);
    }
  }

  private static Cipher gcm(int mode, byte[] key, long nonce) throws GeneralSecurityException {
    byte[] iv = ByteBuffer.allocate(IV_LENGTH).putInt(0).putLong(nonce).array();
    Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
    cipher.init(mode, new SecretKeySpec(key, "AES"), new GCMParameterSpec(TAG_BITS, iv));
    return cipher;
  }
}
