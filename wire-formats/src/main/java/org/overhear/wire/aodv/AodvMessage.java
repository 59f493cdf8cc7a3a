package org.overhear.wire.aodv;

/** What a UDP datagram to the AODV port holds. */
public sealed interface AodvMessage permits Rreq, Rrep, Rerr, RrepAck, CustomMessage {
  int PORT = 654;
}
