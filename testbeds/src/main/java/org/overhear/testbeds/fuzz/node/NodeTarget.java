package org.overhear.testbeds.fuzz.node;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.overhear.core.time.RandomStream;
import org.overhear.protocols.run.Catalogue;
import org.overhear.protocols.run.Experiment;
import org.overhear.testbeds.fuzz.engine.Finding;
import org.overhear.testbeds.fuzz.engine.Pulse;
import org.overhear.testbeds.fuzz.engine.Shrinker;
import org.overhear.testbeds.fuzz.engine.Target;
import org.overhear.wire.Address;

/** Fuzzes a node of one protocol and its defences. A round is one life of it, and some flooding. */
public final class NodeTarget implements Target {
  private static final int ROUNDS_OF_A_RECORDING = 12;
  private static final int FORGERIES_OF_A_LIFE = 200;
  private static final long AFTERMATH_NANOS = 200_000_000_000L;

  private final Network network;
  private final RandomGenerator random;
  private @Nullable Kit kit;
  private @Nullable Recording recording;
  private @Nullable Flood flood;
  private int rounds;

  /** The node under way, and all that has happened to it. */
  private volatile Address address = Network.MEMBERS.get(0);

  private volatile List<Event> history = List.of(new Event.Wait(0));

  private record Kit(Experiment experiment, Forger forger) {}

  public NodeTarget(Catalogue catalogue, String protocol, List<String> defences, long seed) {
    network = new Network(catalogue, protocol, defences, seed);
    random = new RandomStream(seed, name());
  }

  @Override
  public String name() {
    List<String> defences = network.defences();
    return network.protocol()
        + "/"
        + (defences.isEmpty() ? "undefended" : String.join("+", defences));
  }

  @Override
  public Optional<Finding> round(Pulse pulse) {
    if (kit == null) {
      kit = new Kit(network.experiment(List.of()), new Forger(network.protocol(), random));
    }
    if (recording == null || ++rounds % ROUNDS_OF_A_RECORDING == 0) {
      recording = new Recording(network, random, pulse);
    }
    try {
      address = Network.MEMBERS.get(random.nextInt(Network.MEMBERS.size()));
      List<Event> recorded = recording.of(address);
      live(kit, recorded, pulse);
      flood(kit.experiment(), recorded, pulse);
      return Optional.empty();
    } catch (RuntimeException | AssertionError | StackOverflowError thrown) {
      return Optional.of(minimised(kit.experiment(), thrown, pulse));
    }
  }

  /** The node hears what it heard before. From some point on, forgeries come with or for it. */
  private void live(Kit with, List<Event> recorded, Pulse pulse) {
    List<Event> log = new ArrayList<>();
    history = log;
    LoneNode node = new LoneNode(with.experiment(), address, log::add);
    int onset = random.nextInt(recorded.size() / 2 + 1);
    double each = (double) FORGERIES_OF_A_LIFE / Math.max(1, recorded.size() - onset);
    for (int i = 0; i < recorded.size(); i++) {
      Event event = recorded.get(i);
      int forgeries = i < onset ? 0 : (int) (random.nextDouble(2 * each) + random.nextDouble());
      for (int made = 0; made < forgeries; made++) {
        Event model =
            random.nextInt(4) == 0 ? recorded.get(random.nextInt(recorded.size())) : event;
        if (model instanceof Event.Arrival real) {
          pulse.execution();
          node.playAsInsider(event.time(), with.forger().forge(real.hop(), address));
        }
      }
      if (forgeries == 0 || random.nextInt(4) > 0) {
        node.play(event);
      }
    }
    node.play(new Event.Wait(node.now() + random.nextLong(AFTERMATH_NANOS >> random.nextInt(8))));
  }

  private void flood(Experiment experiment, List<Event> recorded, Pulse pulse) {
    if (flood == null && !recorded.isEmpty()) {
      int at = random.nextInt(recorded.size());
      if (recorded.get(at) instanceof Event.Arrival model) {
        flood = new Flood(experiment, address, recorded.subList(0, at), model.hop(), random);
      }
    }
    if (flood != null) {
      address = flood.address();
      history = flood.beginning();
      flood = flood.continues(pulse) ? flood : null;
    }
  }

  private Finding minimised(Experiment experiment, Throwable first, Pulse pulse) {
    String identity = Finding.identity(first);
    List<Event> events = List.copyOf(history);
    if (!fails(experiment, events, identity)) {
      return finding(
          Finding.describe(first) + ". It takes a flood, of which this is the start", events);
    }
    // A timer may be to blame, so the script keeps waiting until the time of the fault.
    Event end = new Event.Wait(events.get(events.size() - 1).time());
    List<Event> least =
        Shrinker.shrink(
            plus(events, end),
            candidate -> {
              pulse.beat();
              return !candidate.isEmpty() && fails(experiment, candidate, identity);
            });
    return finding(Finding.describe(first), least);
  }

  private static List<Event> plus(List<Event> events, Event last) {
    List<Event> all = new ArrayList<>(events);
    all.add(last);
    return all;
  }

  private boolean fails(Experiment experiment, List<Event> events, String identity) {
    try {
      history = events;
      events.forEach(new LoneNode(experiment, address, event -> {})::play);
      return false;
    } catch (RuntimeException | AssertionError | StackOverflowError thrown) {
      return Finding.identity(thrown).equals(identity);
    }
  }

  @Override
  public Finding stuck(String problem) {
    return finding(problem, List.copyOf(history));
  }

  private Finding finding(String problem, List<Event> events) {
    return Finding.script(name(), problem, network.script(problem, address, events));
  }
}
