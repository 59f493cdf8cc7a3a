package org.overhear.wire.ospf;

import org.overhear.wire.Bytes;

/**
 * A packet's authentication, RFC 2328 appendix D. With {@link #CRYPTOGRAPHIC} the field is:
 *
 * <pre>
 * byte 0      2        3               4          8
 *      | zero | key id | digest length | sequence |
 * </pre>
 *
 * @param field the header's eight bytes
 * @param digest what follows the packet under {@link #CRYPTOGRAPHIC}, and otherwise nothing
 */
public record Authentication(int type, long field, Bytes digest) {
  public static final int PASSWORD = 1;
  public static final int CRYPTOGRAPHIC = 2;
  public static final Authentication NONE = new Authentication(0, 0, Bytes.EMPTY);

  public Authentication {
    if (digest.length() != digestLength(type, field)) {
      throw new IllegalArgumentException("the digest is not as long as the field says");
    }
  }

  static int digestLength(int type, long field) {
    return type == CRYPTOGRAPHIC ? (int) (field >> 32) & 0xFF : 0;
  }
}
