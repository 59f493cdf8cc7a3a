package org.overhear.testbeds.fuzz.node;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.overhear.core.node.Hop;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.run.Experiment;
import org.overhear.testbeds.conform.bench.Bench;
import org.overhear.testbeds.conform.bench.Witness;
import org.overhear.testbeds.fuzz.engine.Pulse;
import org.overhear.testbeds.input.BadInput;
import org.overhear.wire.Address;

/**
 * All that happens to each node while the network carries data, suffers an attack and loses a link.
 * The attack is there to bring out the messages that defences send only when alarmed.
 */
final class Recording implements Witness {
  private static final long SECOND = 1_000_000_000L;
  private static final int SENDS = 24;
  private static final int MAX_EVENTS_OF_A_NODE = 1500;

  private final Map<Address, List<Event>> events = new TreeMap<>();
  private final Bench bench;

  /** What a node throws meanwhile ends the recording, and shows again when it is played. */
  Recording(Network network, RandomGenerator random, Pulse pulse) {
    Network.MEMBERS.forEach(node -> events.put(node, new ArrayList<>()));
    bench = new Bench(underAttack(network, random), Network.MEMBERS, this);
    int size = Network.MEMBERS.size();
    int first = random.nextInt(size);
    long time = random.nextInt(1, 12) * SECOND;
    try {
      for (int sent = 0; sent < SENDS; sent++) {
        pulse.beat();
        int source = (first + random.nextInt(2)) % size;
        Address destination = Network.MEMBERS.get((source + 3) % size);
        happen(Network.MEMBERS.get(source), new Event.Send(time, destination, sent + 1));
        if (sent == SENDS * 2 / 3) {
          Address one = Network.MEMBERS.get(random.nextInt(size));
          Address other = Network.neighbours(one).get(0);
          happen(one, new Event.LinkChange(time, other, false));
          happen(other, new Event.LinkChange(time, one, false));
        }
        time += random.nextLong(SECOND);
      }
      LoneNode.advance(bench, time + 2 * SECOND);
    } catch (RuntimeException | AssertionError | StackOverflowError thrown) {
      events.values().forEach(own -> own.add(new Event.Wait(bench.now() + Bench.LINK_DELAY_NANOS)));
    }
  }

  private static Experiment underAttack(Network network, RandomGenerator random) {
    List<Attack> attacks = network.catalogue().attacks(network.protocol());
    int first = random.nextInt(1, Network.MEMBERS.size() - 1);
    String gang = Network.words(Network.MEMBERS.subList(first, first + random.nextInt(1, 3)));
    try {
      String attack = attacks.get(random.nextInt(attacks.size())).name();
      return network.experiment(List.of("peer " + gang + " " + attack));
    } catch (BadInput attackDoesNotSuit) {
      return network.experiment(List.of());
    }
  }

  private void happen(Address node, Event event) {
    LoneNode.advance(bench, event.time());
    of(node).add(event);
    event.play(bench, node);
  }

  @Override
  public boolean sent(Address node, Hop hop) {
    for (Address neighbour : Network.neighbours(node)) {
      if (of(neighbour).size() < MAX_EVENTS_OF_A_NODE) {
        of(neighbour).add(new Event.Arrival(bench.now() + Bench.LINK_DELAY_NANOS, hop));
      }
    }
    return true;
  }

  List<Event> of(Address node) {
    return events.getOrDefault(node, List.of());
  }
}
