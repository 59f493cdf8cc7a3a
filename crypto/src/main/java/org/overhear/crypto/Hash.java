package org.overhear.crypto;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** A hash function. These methods take no virtual time; those of a {@link Keyring} do. */
public enum Hash {
  SHA_1("SHA-1", "HmacSHA1", 20),
  SHA_256("SHA-256", "HmacSHA256", 32),
  SHA_384("SHA-384", "HmacSHA384", 48),
  SHA_512("SHA-512", "HmacSHA512", 64);

  private static final int MD5_KEY_LENGTH = 16;

  private final String digestName;
  private final String macName;
  private final int length;

  Hash(String digestName, String macName, int length) {
    this.digestName = digestName;
    this.macName = macName;
    this.length = length;
  }

  /** Bytes in a digest or an HMAC. */
  public int length() {
    return length;
  }

  public byte[] digest(byte[] message) {
    return engine(digestName).digest(message);
  }

  /** RFC 2104. */
  public byte[] hmac(byte[] key, byte[] message) {
    try {
      Mac mac = Mac.getInstance(macName);
      // The platform refuses an empty key. Keys are padded with zeros, so one zero is the same key.
      mac.init(new SecretKeySpec(key.length == 0 ? new byte[1] : key, macName));
      return mac.doFinal(message);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this Java runtime lacks " + macName, e);
    }
  }

  /** RFC 4822 §2.4: MD5 of the message followed by the key, padded or cut to 16 bytes. */
  public static byte[] keyedMd5(byte[] key, byte[] message) {
    MessageDigest md5 = engine("MD5");
    md5.update(message);
    return md5.digest(Arrays.copyOf(key, MD5_KEY_LENGTH));
  }

  private static MessageDigest engine(String name) {
    try {
      return MessageDigest.getInstance(name);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this Java runtime lacks " + name, e);
    }
  }
}
