package org.overhear.protocols.aodv.attack;

import com.google.auto.service.AutoService;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.overhear.core.node.Node;
import org.overhear.protocols.aodv.api.AodvContext;
import org.overhear.protocols.aodv.api.AodvHooks;
import org.overhear.protocols.aodv.api.Envelope;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;
import org.overhear.wire.aodv.Rreq;
import org.overhear.wire.aodv.SequenceNumber;

/**
 * Exploits RFC 3561 §6.1, by which a destination takes any newer number that a request asks for.
 * Two steps of nearly half the range leave its number behind the one that the network remembers.
 *
 * <p>Every second round is in the name of the node that the victim talks to. That node's number
 * then goes round in every table too, and the routes to it turn towards the attacker.
 */
@AutoService(Attack.class)
public final class SequenceWrap extends AodvAttack {
  private static final Option<List<Address>> VICTIMS =
      Option.nodes(
          "victims",
          "Whose numbers to drive round. By default every node that it hears searching.");
  private static final Option<Duration> INTERVAL =
      Option.period(
          "interval", Duration.ofSeconds(5), "Least time between two rounds against one victim.");

  /** Short of half the range, so that it counts as newer even if the guess is 1,000 too high. */
  private static final int STEP = Integer.MAX_VALUE - 1000;

  /** Lets the first request arrive before the second. */
  private static final Duration PAUSE = Duration.ofMillis(200);

  public SequenceWrap() {
    super(
        "sequence-wrap",
        "Drives a victim's sequence number round with two forged requests.",
        List.of(VICTIMS, INTERVAL));
  }

  @Override
  public Hooks install(Context context, Adversary adversary) {
    return new Wrapper(context, adversary);
  }

  /** A victim, and the lowest that its number can be. */
  private static final class Target {
    final Address victim;
    Address peer;
    SequenceNumber lowest;
    SequenceNumber peerSequence = SequenceNumber.ZERO;
    long due;
    int rounds;

    Target(Address victim, Address peer, SequenceNumber lowest) {
      this.victim = victim;
      this.peer = peer;
      this.lowest = lowest;
    }
  }

  /** The gang takes turns, or its requests would undo each other. */
  private static final class Targets {
    final Map<Address, Target> byVictim = new BoundedMap<>(256);
  }

  private static final class Wrapper implements AodvHooks {
    private final Context context;
    private final Adversary adversary;
    private final AodvContext aodv;
    private final Node node;
    private final Map<Address, Target> targets;
    private final Duration interval;

    Wrapper(Context context, Adversary adversary) {
      this.context = context;
      this.adversary = adversary;
      aodv = AodvContext.of(context);
      node = context.node();
      targets = adversary.shared(Targets.class, Targets::new).byVictim;
      interval = context.options().get(INTERVAL);
    }

    @Override
    public void start() {
      for (Address victim : context.options().get(VICTIMS)) {
        targets.putIfAbsent(
            victim,
            new Target(victim, node.address(), aodv.knownSequence(victim).orElse(aodv.sequence())));
      }
      strikeLater();
    }

    @Override
    public void onNewRequest(Envelope<Rreq> envelope, Consumer<Envelope<Rreq>> next) {
      Rreq request = envelope.message();
      boolean forged = request.id() < 0 || adversary.gang().contains(request.originator());
      List<Address> named = context.options().get(VICTIMS);
      if (!forged && (named.isEmpty() || named.contains(request.originator()))) {
        Target target =
            targets.computeIfAbsent(
                request.originator(),
                victim -> new Target(victim, request.destination(), request.originatorSequence()));
        target.peer = request.destination();
        target.lowest = request.originatorSequence();
        target.peerSequence =
            request.has(Rreq.UNKNOWN_SEQUENCE) ? aodv.sequence() : request.destinationSequence();
      }
      next.accept(envelope);
    }

    private void strikeLater() {
      node.at(node.now() + node.random("wrap").nextLong(interval.toNanos()), this::strike);
    }

    private void strike() {
      for (Target target : List.copyOf(targets.values())) {
        if (target.due <= node.now()) {
          target.due = node.now() + interval.toNanos();
          boolean asPeer = target.rounds++ % 2 == 1 && !target.peer.equals(node.address());
          step(target, asPeer);
          node.after(PAUSE, () -> step(target, asPeer));
        }
      }
      strikeLater();
    }

    private void step(Target target, boolean asPeer) {
      target.lowest = target.lowest.plus(STEP);
      Rreq request = aodv.newRequest(target.victim).withDestinationSequence(target.lowest);
      if (asPeer) {
        target.peerSequence = target.peerSequence.plus(STEP);
        // Honest ids count up from 1, so a negative one is new to everybody.
        int id = node.random("request id").nextInt() | Integer.MIN_VALUE;
        request =
            new Rreq(
                0,
                1,
                id,
                target.victim,
                target.lowest,
                target.peer,
                target.peerSequence,
                List.of());
      }
      adversary.acted();
      aodv.send(Address.BROADCAST, NET_DIAMETER, request.withFlags(Rreq.DESTINATION_ONLY));
    }
  }
}
