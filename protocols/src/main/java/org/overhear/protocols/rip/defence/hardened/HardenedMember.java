package org.overhear.protocols.rip.defence.hardened;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.overhear.core.node.Causes;
import org.overhear.core.node.Hop;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.protocols.rip.api.Publication;
import org.overhear.protocols.rip.api.RipContext;
import org.overhear.protocols.rip.defence.trusted.Judgement;
import org.overhear.protocols.rip.defence.trusted.Member;
import org.overhear.protocols.rip.defence.trusted.Rules;
import org.overhear.wire.Address;
import org.overhear.wire.Packet;
import org.overhear.wire.rip.Beacon.Avoided;
import org.overhear.wire.rip.Sealed;
import org.overhear.wire.rip.Sealed.Hello;
import org.overhear.wire.rip.Sealed.TrafficReport;
import org.overhear.wire.rip.Sealed.Update;

/** One router under {@code hardened}. It joins the parts to the third method of validation. */
final class HardenedMember extends Member {
  private static final Duration TICK = Duration.ofSeconds(1);
  private static final int TICKS_PER_REPORT = 2;
  private static final int BEACONS_PER_UPDATE = 6;
  private static final int PACKETS_REMEMBERED = 4096;

  /** A packet that truly passes twice, as in a passing loop, has a lower TTL the second time. */
  private record Sighting(int fingerprint, int ttl) {}

  private final Blacklist blacklist;
  private final TopologyCheck topology;
  private final Audit audit;
  private final TrafficLog log;
  private final Shelter shelter;
  private final Map<Sighting, Boolean> seen = new BoundedMap<>(PACKETS_REMEMBERED);
  private @Nullable Publication latest;
  private Address validatedBy = Address.ANY;
  private long ticks;

  HardenedMember(Context context) {
    super(
        context,
        new Rules(
            Rules.Method.ORIGIN_SUBMITS,
            false,
            false,
            RipContext.of(context).updateInterval().dividedBy(BEACONS_PER_UPDATE)));
    blacklist = new Blacklist(node);
    topology = new TopologyCheck(node, context.surveyedLinks());
    audit = new Audit(node, blacklist);
    log = new TrafficLog(context);
    shelter = new Shelter(context);
  }

  @Override
  public void start() {
    super.start();
    node.at(
        node.now() + node.random("traffic reports").nextLong(TICKS_PER_REPORT * TICK.toNanos()),
        this::tick);
  }

  private void tick() {
    if (++ticks % TICKS_PER_REPORT == 0) {
      log.report(this::sendUp);
    }
    if (isTrusted()) {
      blacklist.adopt(convicted());
      audit.review();
      if (blacklist.hasNews()) {
        beacon();
      }
    }
    node.after(TICK, this::tick);
  }

  @Override
  protected Judgement judge(Update update) {
    Judgement judgement = Judgement.byPathSums(update);
    if (judgement instanceof Judgement.Valid) {
      judgement =
          topology.judge(
              update, blacklist.excludes(update.origin()), preferred().equals(node.address()));
    }
    if (judgement instanceof Judgement.Invalid) {
      blacklist.exclude(update.origin());
    }
    return judgement;
  }

  @Override
  protected List<Avoided> toAvoid() {
    return blacklist.announce();
  }

  @Override
  protected void rejected(Address neighbour) {
    forest.forget(neighbour);
  }

  /** A tree that has not changed is not sent or validated again. A notice keeps it in force. */
  @Override
  protected void distribute(Publication publication) {
    Publication last = latest;
    if (last != null
        && preferred().equals(validatedBy)
        && last.forNeighbours().equals(publication.forNeighbours())
        && last.forTrustedRouter().equals(publication.forTrustedRouter())) {
      rip.neighbours().forEach(neighbour -> hello(neighbour, Hello.Purpose.NOTICE, last.number()));
    } else {
      latest = publication;
      validatedBy = preferred();
      super.distribute(publication);
    }
  }

  @Override
  protected void noticed(Address neighbour, long number) {
    if (isSettled(neighbour, number)) {
      forest.from(neighbour).filter(update -> update.number() == number).ifPresent(forest::accept);
    } else {
      askForTree(neighbour);
    }
  }

  @Override
  protected void received(Address sender, Sealed.Body body) {
    if (body instanceof TrafficReport report && isTrusted()) {
      audit.read(sender, report);
    } else {
      super.received(sender, body);
    }
  }

  @Override
  public void onReceive(Hop hop, Consumer<Hop> next) {
    if (!hop.packet().isData() || !hop.to().equals(node.address())) {
      super.onReceive(hop, next);
      return;
    }
    int fingerprint = log.fingerprint(hop.packet());
    if (seen.put(new Sighting(fingerprint, hop.packet().ttl()), true) != null) {
      node.drop(hop.packet(), "replayed");
    } else {
      log.took(hop, fingerprint);
      next.accept(hop);
    }
  }

  @Override
  public void onForward(Hop hop, Consumer<Hop> next) {
    Packet packet = hop.packet();
    // The two disagree for a moment. Bouncing between them would use up the TTL and the link.
    if (packet.isData() && rip.nextHop(packet.destination()).equals(Optional.of(hop.from()))) {
      keep(packet, Causes.NO_ROUTE);
    } else {
      super.onForward(hop, next);
    }
  }

  @Override
  public void onNoRoute(Hop hop, Consumer<Hop> next) {
    if (hop.packet().isData()) {
      keep(hop.packet(), Causes.NO_ROUTE);
    } else {
      next.accept(hop);
    }
  }

  @Override
  public void onSend(Hop hop, Consumer<Hop> next) {
    if (hop.packet().isData()) {
      log.gave(hop);
    }
    next.accept(hop);
  }

  @Override
  public void onLinkFailure(Hop hop, Consumer<Hop> next) {
    if (hop.packet().isData()) {
      log.returned(hop);
      keep(hop.packet(), Causes.LINK_FAILURE);
      rip.linkFailed(hop.to());
    } else {
      super.onLinkFailure(hop, next);
    }
  }

  private void keep(Packet data, String cause) {
    shelter.keep(data, log.kept(data), cause);
  }
}
