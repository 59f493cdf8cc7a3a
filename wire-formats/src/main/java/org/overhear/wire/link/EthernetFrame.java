package org.overhear.wire.link;

import org.overhear.wire.Bytes;

/** An Ethernet II frame. A decoded payload includes any padding. */
public record EthernetFrame(
    MacAddress destination, MacAddress source, int etherType, Bytes payload) {
  public static final int IPV4 = 0x0800;
}
