package org.overhear.wire.aodv;

import org.overhear.wire.Bytes;

/** A field appended to a message, RFC 3561 §9: a type from 1 to 255 and 1 to 255 bytes. */
public record Extension(int type, Bytes value) {
  public static final int HELLO_INTERVAL = 1;

  public Extension {
    if (type < 1 || type > 255 || value.isEmpty() || value.length() > 255) {
      throw new IllegalArgumentException(
          "an AODV extension has a type from 1 to 255 and 1 to 255 bytes, not type "
              + type
              + " and "
              + value.length()
              + " bytes");
    }
  }

  /** Whether a node that does not know this type may still process the message. */
  public boolean isSkippable() {
    return type < 128;
  }
}
