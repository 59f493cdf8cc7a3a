package org.overhear.wire.rip;

import org.overhear.wire.Bytes;

/** What a message's first entry holds when its family is 0xFFFF, RFC 2453 §4.1. */
public sealed interface Authentication {
  /**
   * A simple password if the type is 2, and otherwise a kind that no standard defines.
   *
   * @param password 16 bytes, padded with zeros
   */
  record Password(int type, Bytes password) implements Authentication {
    public Password {
      if (type == Digest.TYPE || password.length() != 16) {
        throw new IllegalArgumentException("a RIP password has 16 bytes, and a type other than 3");
      }
    }
  }

  /**
   * Keyed MD5 or HMAC, RFC 4822 §2.1.
   *
   * <pre>
   * first entry | ffff | 0003 | trailer offset 2 | key id 1 | data length 1 | sequence 4 | zero 8 |
   * trailer     | ffff | 0001 | digest |
   * </pre>
   *
   * @param dataLength as declared; with MD5 some routers count the trailer's first four bytes too
   */
  record Digest(int keyId, int dataLength, long sequence, long reserved, Bytes digest)
      implements Authentication {
    static final int TYPE = 3;

    public Digest(int keyId, long sequence, Bytes digest) {
      this(keyId, digest.length(), sequence, 0, digest);
    }

    public Digest withDigest(Bytes newDigest) {
      return new Digest(keyId, dataLength, sequence, reserved, newDigest);
    }

    /** What stands in the digest's place while an HMAC is computed, §2.5. */
    public static Bytes apad(int length) {
      return Bytes.fromHex("878fe1f3".repeat(length / 4));
    }
  }
}
