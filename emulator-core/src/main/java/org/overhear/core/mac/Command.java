package org.overhear.core.mac;

import java.util.ArrayList;
import java.util.List;
import org.overhear.core.node.HandshakeHook;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.ip.Fragments;
import org.overhear.wire.ip.Ipv4Codec;
import org.overhear.wire.link.MacAddress;

/** What a node writes down its channel to its card. */
public sealed interface Command {
  /** Which of the waiting datagrams goes first. */
  enum Priority {
    RUSHED,
    CONTROL,
    DATA
  }

  /**
   * Sends one datagram, a frame for each encoded fragment.
   *
   * @param confirm whether to report success as well as failure
   */
  record Send(
      MacAddress transmitter,
      MacAddress receiver,
      List<Bytes> fragments,
      Priority priority,
      boolean confirm)
      implements Command {
    int length() {
      int length = 0;
      for (Bytes fragment : fragments) {
        length += fragment.length();
      }
      return length;
    }

    /** The whole datagram, decoded again from the bytes. */
    public Packet packet() {
      List<Packet> pieces = new ArrayList<>(fragments.size());
      for (Bytes fragment : fragments) {
        pieces.add(Ipv4Codec.decode(fragment));
      }
      return Fragments.join(pieces);
    }
  }

  /** Gives back, as failed, all that waits for a neighbour. */
  record Recall(MacAddress neighbour) implements Command {}

  /** Passes up frames for other stations too. */
  record Overhear() implements Command {}

  /** Treats frames for another address as the card's own. */
  record AnswerTo(MacAddress alias) implements Command {}

  /** Installs a hook on the RTS/CTS exchange. */
  record Hook(HandshakeHook hook) implements Command {}
}
