package org.overhear.core.mac;

import java.util.List;
import org.overhear.core.node.HandshakeHook;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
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
   * @param packet what the fragments encode, for the sender's own use; it goes to no other node
   */
  record Send(
      MacAddress transmitter,
      MacAddress receiver,
      List<Bytes> fragments,
      Priority priority,
      boolean confirm,
      Packet packet)
      implements Command {
    int length() {
      int length = 0;
      for (Bytes fragment : fragments) {
        length += fragment.length();
      }
      return length;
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
