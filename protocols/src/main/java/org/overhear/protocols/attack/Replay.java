package org.overhear.protocols.attack;

import com.google.auto.service.AutoService;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.overhear.core.node.Causes;
import org.overhear.core.node.Hop;
import org.overhear.core.node.Node;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.protocols.stack.Listed;
import org.overhear.wire.Address;
import org.overhear.wire.Packet;

/** Sends exact copies under the first sender's link address, so every signature is still good. */
@AutoService(Attack.class)
public final class Replay extends Listed implements Attack {
  private static final Option<Duration> AFTER =
      Option.period("after", Duration.ofSeconds(5), "How long it waits before it sends a copy.");
  private static final Option<List<String>> PACKETS =
      Option.choices(
          "packets", List.of("control", "data"), List.of("control", "data"), "What it replays.");
  private static final int PACKETS_REMEMBERED = 1 << 14;

  public Replay() {
    super(
        "replay",
        "Sends again, some seconds later, the packets that it has heard.",
        List.of(AFTER, PACKETS));
  }

  @Override
  public Hooks install(Context context, Adversary adversary) {
    return new Recorder(context, adversary);
  }

  private static final class Recorder implements Hooks {
    private final Node node;
    private final Adversary adversary;
    private final Duration after;
    private final List<String> kinds;

    /** Each is sent once, or two attackers would answer each other for ever. */
    private final Map<Sighting, Boolean> recorded = new BoundedMap<>(PACKETS_REMEMBERED);

    private record Sighting(Address from, Address to, Address source, int identification) {}

    Recorder(Context context, Adversary adversary) {
      this.adversary = adversary;
      node = context.node();
      after = context.options().get(AFTER);
      kinds = context.options().get(PACKETS);
    }

    @Override
    public void start() {
      node.overhear();
    }

    @Override
    public void onReceive(Hop hop, Consumer<Hop> next) {
      if (hop.to().isGroup()) {
        record(hop);
      }
      next.accept(hop);
    }

    @Override
    public void onOverhear(Hop hop) {
      record(hop);
    }

    /** A frame for this node is no use to anyone else, so it repeats what it made of it. */
    @Override
    public void onSend(Hop hop, Consumer<Hop> next) {
      if (!hop.to().isGroup() && !hop.packet().source().equals(node.address())) {
        record(hop);
      }
      next.accept(hop);
    }

    /** A copy that went astray says nothing of this node's own links. */
    @Override
    public void onLinkFailure(Hop hop, Consumer<Hop> next) {
      if (hop.from().equals(node.address())) {
        next.accept(hop);
      } else {
        node.drop(hop.packet(), Causes.LINK_FAILURE);
      }
    }

    private void record(Hop hop) {
      Packet packet = hop.packet();
      Sighting sighting =
          new Sighting(hop.from(), hop.to(), packet.source(), packet.identification());
      if (kinds.contains(packet.isData() ? "data" : "control")
          && recorded.put(sighting, true) == null) {
        node.after(
            after,
            () -> {
              adversary.acted();
              adversary.hardware().sendAs(hop.from(), hop.to(), packet);
            });
      }
    }
  }
}
