package org.overhear.crypto;

import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.generators.HKDFBytesGenerator;
import org.bouncycastle.crypto.params.HKDFParameters;

/** HKDF with SHA-256, RFC 5869. */
final class Kdf {
  private static final int AES_KEY_LENGTH = 16;

  private Kdf() {}

  static byte[] expand(byte[] secret, byte[] info, int length) {
    HKDFBytesGenerator hkdf = new HKDFBytesGenerator(new SHA256Digest());
    hkdf.init(new HKDFParameters(secret, null, info));
    byte[] output = new byte[length];
    hkdf.generateBytes(output, 0, length);
    return output;
  }

  static byte[] expand(byte[] secret, int label, int length) {
    return expand(secret, new byte[] {(byte) label}, length);
  }

  static byte[] sessionKey(byte[] sharedSecret, byte[] wrapped) {
    return expand(sharedSecret, wrapped, AES_KEY_LENGTH);
  }
}
