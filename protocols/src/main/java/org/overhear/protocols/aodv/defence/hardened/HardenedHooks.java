package org.overhear.protocols.aodv.defence.hardened;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.overhear.core.node.Event;
import org.overhear.core.node.Hop;
import org.overhear.core.node.LinkProfile;
import org.overhear.core.node.Node;
import org.overhear.protocols.aodv.api.AodvContext;
import org.overhear.protocols.aodv.api.AodvHooks;
import org.overhear.protocols.aodv.api.Envelope;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.Packet;
import org.overhear.wire.aodv.AodvMessage;
import org.overhear.wire.aodv.CustomMessage;
import org.overhear.wire.aodv.Rerr;
import org.overhear.wire.aodv.Rrep;
import org.overhear.wire.aodv.Rreq;
import org.overhear.wire.aodv.SequenceNumber;
import org.overhear.wire.aodv.hardened.Complaint;
import org.overhear.wire.aodv.hardened.DataStamp;
import org.overhear.wire.aodv.hardened.Receipt;

/** One node's {@code hardened}. It hands each event to the parts that it concerns. */
public final class HardenedHooks implements AodvHooks {
  private static final int MAX_DATAGRAM = 0xFFFF;

  private final Context context;
  private final Node node;
  private final boolean overhears;
  private final Distrust distrust;
  private final SecureDiscovery discovery;
  private final Trails trails;
  private final Arrivals arrivals;
  private final Watchdog watchdog;
  private final ReplyWatch replyWatch;
  private final SecondChance secondChance;
  private final Reminders reminders;
  private final Load load;
  private final Map<Address, Departures> flows = new BoundedMap<>(Trails.MAX_FLOWS);

  HardenedHooks(Context context) {
    this.context = context;
    node = context.node();
    overhears = node.link().mac() != LinkProfile.Mac.WIRED;
    distrust = new Distrust(node);
    replyWatch = new ReplyWatch(context, distrust);
    load = new Load(node);
    Forgeries forgeries = new Forgeries(node);
    discovery =
        new SecureDiscovery(context, distrust, replyWatch, new Thinning(context, load), forgeries);
    trails = new Trails(AodvContext.of(context));
    arrivals = new Arrivals(context, trails);

    watchdog = new Watchdog(context, distrust, load, forgeries, this::complain);
    secondChance = new SecondChance(node, forgeries);
    reminders = new Reminders(context, load);
  }

  /** Has this node never watch these others nor steer round them, whatever it is asked. */
  public void befriend(Collection<Address> nodes) {
    distrust.befriend(nodes);
  }

  /** Takes a complaint, this node's or another's, a step towards the source that it is for. */
  public void complain(Complaint complaint) {
    if (complaint.source().equals(node.address())) {
      flowTo(complaint.destination()).ifPresent(flow -> flow.receive(complaint));
    } else if (!distrust.isFriend(complaint.suspect())
        && trails.hasRoomFor(complaint, node.now())) {
      trails.sendBack(complaint.source(), complaint.destination(), complaint.encode());
    }
  }

  private void passOn(Receipt receipt, Address from) {
    if (!trails.isNew(receipt)) {
      return;
    }
    secondChance.isAlive(from);
    watchdog.acknowledged(receipt);
    if (receipt.source().equals(node.address())) {
      flowTo(receipt.destination()).ifPresent(flow -> flow.receive(receipt));
    } else {
      trails.sendBack(receipt.source(), receipt.destination(), receipt.encode());
    }
  }

  private Optional<Departures> flowTo(Address destination) {
    return Optional.ofNullable(flows.get(destination));
  }

  @Override
  public void start() {
    if (overhears) {
      node.overhear();
    }
  }

  @Override
  public void onOriginate(Packet data, Consumer<Packet> next) {
    if (data.length() + DataStamp.LENGTH > MAX_DATAGRAM) {
      node.drop(data, "too-long");
    } else {
      next.accept(open(data.destination()).keepIfStranded(data));
    }
  }

  private Departures open(Address destination) {
    return flows.computeIfAbsent(destination, to -> new Departures(context, to, distrust));
  }

  @Override
  public void onSend(Hop hop, Consumer<Hop> next) {
    Packet packet = hop.packet();
    Hop leaving =
        packet.isData() && packet.source().equals(node.address())
            ? hop.with(open(packet.destination()).stamp(packet))
            : hop;
    if (overhears) {
      DataStamp.decode(leaving.packet().options())
          .ifPresent(stamp -> watchdog.queued(leaving, stamp));
    }
    next.accept(secondChance.addressed(leaving));
  }

  @Override
  public void onTransmitted(Hop hop) {
    load.saw(hop.packet());
    secondChance.succeeded(hop.to());
    DataStamp.decode(hop.packet().options()).ifPresent(watchdog::handedOver);
  }

  @Override
  public void onOverhear(Hop hop) {
    load.saw(hop.packet());
    if (watchdog.heard(hop)) {
      secondChance.isAlive(hop.from());
    }
  }

  @Override
  public void onReceive(Hop hop, Consumer<Hop> next) {
    Packet packet = hop.packet();
    load.saw(packet);
    if (!packet.isData() || (hop.to().isGroup() && !packet.destination().equals(node.address()))) {
      next.accept(hop);
      return;
    }
    watchdog.heard(hop);
    Optional<DataStamp> stamp = DataStamp.decode(packet.options());
    if (stamp.isEmpty()) {
      node.drop(packet, "unstamped");
    } else if (packet.source().equals(node.address()) || !trails.follow(hop, stamp.get())) {
      // A source must not take a packet back: it would stamp a stranger's bytes as its own.
      node.drop(packet, Arrivals.REPLAYED);
      arrivals.repeated(packet, stamp.get());
    } else {
      secondChance.isAlive(hop.from());
      next.accept(hop);
    }
  }

  @Override
  public void onDeliver(Hop hop, Consumer<Hop> next) {
    arrivals.accept(hop.packet()).ifPresent(data -> next.accept(hop.with(data)));
  }

  @Override
  public void onLinkFailure(Hop hop, Consumer<Hop> next) {
    watchdog.linkFailed(hop.to());
    replyWatch.linkFailed(hop.to());
    secondChance.failed(hop.to());
    // Nothing depends on the way back, so a lost receipt is no reason to search again.
    if (!Trails.isGoingBack(hop.packet()) && !secondChance.absorbs(hop)) {
      next.accept(hop);
    }
  }

  @Override
  public void onRequest(Envelope<Rreq> request, Consumer<Envelope<Rreq>> next) {
    discovery.admitRequest(request, next);
  }

  @Override
  public void onNewRequest(Envelope<Rreq> request, Consumer<Envelope<Rreq>> next) {
    next.accept(request.with(discovery.forDestinationOnly(request.message())));
  }

  @Override
  public void onReply(Envelope<Rrep> envelope, Consumer<Envelope<Rrep>> next) {
    discovery.admitReply(
        envelope,
        (reply, relays) -> {
          secondChance.isAlive(envelope.from());
          replyWatch.passedOnBy(envelope.from(), reply);
          if (reply.originator().equals(node.address()) && replacesRoute(reply)) {
            reminders.cancel(reply.destination());
            flowTo(reply.destination()).ifPresent(flow -> flow.routeFound(relays));
          }
          next.accept(envelope.with(reply));
        });
  }

  /** RFC 3561 §6.7. It is asked beforehand, since waiting packets leave as the route is made. */
  private boolean replacesRoute(Rrep reply) {
    AodvContext aodv = AodvContext.of(context);
    SequenceNumber known = aodv.knownSequence(reply.destination()).orElse(reply.sequence());
    boolean shorter =
        aodv.route(reply.destination())
            .map(route -> reply.hopCount() + 1 < route.hops())
            .orElse(true);
    return reply.sequence().isNewerThan(known) || (reply.sequence().equals(known) && shorter);
  }

  @Override
  public void onHello(Envelope<Rrep> hello, Consumer<Envelope<Rrep>> next) {
    discovery.sealOf(hello).ifPresent(seal -> next.accept(hello));
  }

  @Override
  public void onError(Envelope<Rerr> envelope, Consumer<Envelope<Rerr>> next) {
    discovery
        .admitError(envelope)
        .ifPresent(
            error -> {
              error
                  .destinations()
                  .forEach(lost -> watchdog.excuse(envelope.from(), lost.address()));
              next.accept(envelope.with(error));
            });
  }

  @Override
  public void onCustomMessage(Envelope<CustomMessage> envelope) {
    CustomMessage message = envelope.message();
    try {
      if (message.type() == Receipt.TYPE) {
        passOn(Receipt.decode(message.body()), envelope.from());
      } else if (message.type() == Complaint.TYPE) {
        complain(Complaint.decode(message.body()));
      }
    } catch (MalformedPacket malformed) {
      node.report(new Event.Count("hardened.malformed", 1));
    }
  }

  @Override
  public void onOverhearMessage(Envelope<AodvMessage> envelope) {
    if (envelope.message() instanceof Rrep reply) {
      replyWatch.passedOnBy(envelope.from(), reply);
      if (discovery.isCredible(envelope)) {
        replyWatch.givenTo(envelope.to(), reply);
      }
    }
  }

  @Override
  public void onMessageSealed(
      Envelope<AodvMessage> envelope, Consumer<Envelope<AodvMessage>> next) {
    if (envelope.message() instanceof Rrep reply && overhears) {
      replyWatch.givenTo(envelope.to(), reply);
    } else if (envelope.message() instanceof Rreq request
        && request.originator().equals(node.address())) {
      flowTo(request.destination())
          .ifPresent(
              flow -> {
                flow.routeLost();
                reminders.asked(request.destination());
              });
    }
    discovery.send(envelope, next);
  }
}
