package org.overhear.protocols.aodv;

import java.util.HashMap;
import java.util.Map;
import org.overhear.core.node.Timer;
import org.overhear.wire.Address;

/** Neighbours that we hear but that seem not to hear us, §6.8. */
final class Blacklist {
  private final State state;
  private final Map<Address, Long> listedUntil = new HashMap<>();
  private final Map<Address, Timer> awaitedAcks = new HashMap<>();

  private long lastRelease;

  Blacklist(State state) {
    this.state = state;
  }

  boolean contains(Address neighbour) {
    return state.node.now() < lastRelease && listedUntil.containsKey(neighbour);
  }

  void add(Address neighbour) {
    long until = state.node.now() + state.parameters.blacklistTimeout;
    listedUntil.put(neighbour, until);
    lastRelease = until;
    state.node.at(until, () -> listedUntil.remove(neighbour, until));
  }

  void expectAck(Address neighbour) {
    Runnable unanswered =
        () -> {
          awaitedAcks.remove(neighbour);
          add(neighbour);
        };
    awaitedAcks.computeIfAbsent(
        neighbour,
        absent -> state.node.at(state.node.now() + state.parameters.nextHopWait, unanswered));
  }

  /** A late acknowledgement still shows that the link works both ways. */
  void acknowledged(Address neighbour) {
    Timer timer = awaitedAcks.remove(neighbour);
    if (timer != null) {
      timer.cancel();
    }
    listedUntil.remove(neighbour);
  }
}
