package org.overhear.wire.aodv;

import org.overhear.wire.Bytes;

/** A message of a type that RFC 3561 does not define: one byte of type, then the body. */
public record CustomMessage(int type, Bytes body) implements AodvMessage {
  public CustomMessage {
    if (type < 5 || type > 255) {
      throw new IllegalArgumentException(
          "a custom AODV message has a type from 5 to 255, not " + type);
    }
  }
}
