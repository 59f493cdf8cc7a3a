package org.overhear.wire.ip;

import org.overhear.wire.Bytes;

/** A UDP datagram. */
public record Udp(int sourcePort, int destinationPort, Bytes payload) {}
