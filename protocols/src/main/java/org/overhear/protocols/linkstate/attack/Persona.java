package org.overhear.protocols.linkstate.attack;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.overhear.core.node.Causes;
import org.overhear.core.node.Hop;
import org.overhear.crypto.Keyring;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.protocols.linkstate.api.Arc;
import org.overhear.protocols.linkstate.api.Envelope;
import org.overhear.protocols.linkstate.api.LinkStateContext;
import org.overhear.protocols.linkstate.api.Monitoring;
import org.overhear.protocols.linkstate.api.RouterLsa;
import org.overhear.protocols.linkstate.api.Signer;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.Packet;
import org.overhear.wire.monitor.MonitorCodec;
import org.overhear.wire.monitor.MonitorMessage;
import org.overhear.wire.monitor.Receipt;
import org.overhear.wire.monitor.Signals;
import org.overhear.wire.monitor.SignedList;
import org.overhear.wire.monitor.Traced;
import org.overhear.wire.ospf.Lsa;
import org.overhear.wire.ospf.LsaHeader;
import org.overhear.wire.ospf.LsaKey;
import org.overhear.wire.ospf.OspfCodec;
import org.overhear.wire.ospf.OspfMessage;
import org.overhear.wire.ospf.OspfMessage.Acknowledgement;
import org.overhear.wire.ospf.OspfMessage.Description;
import org.overhear.wire.ospf.OspfMessage.Hello;
import org.overhear.wire.ospf.OspfMessage.Update;
import org.overhear.wire.ospf.OspfPacket;

/**
 * An invented router. It says just enough to be adjacent to its inventor's neighbours: it greets,
 * leads a database exchange in which it describes nothing, and acknowledges everything.
 */
final class Persona {
  private static final int OPENING = Description.INITIAL | Description.MORE | Description.MASTER;
  private static final long REFRESH_NANOS = 900_000_000_000L;

  final Address address;

  private final Context context;
  private final Adversary adversary;
  private final LinkStateContext linkState;
  private final @Nullable Signer signer;
  private final boolean signsLinks;

  /** The neighbours to which it has said that it has no more to describe. */
  private final Map<Address, Boolean> finished = new BoundedMap<>(1024);

  private List<Arc> advertised = List.of();
  private long advertisedAt;
  private int sequence = LsaHeader.INITIAL_SEQUENCE;

  Persona(Context context, Adversary adversary, Address address) {
    this.context = context;
    this.adversary = adversary;
    this.address = address;
    linkState = LinkStateContext.of(context);
    Keyring keys = adversary.inventKeys(address);
    signer = Monitoring.of(context).map(defence -> defence.signer(address, keys)).orElse(null);
    signsLinks = Monitoring.of(context).map(Monitoring::signsLinks).orElse(false);
    adversary.hardware().answerTo(address);
  }

  /** Follows its inventor's hello with one of its own, and claims the same links, but cheaper. */
  void greet(Hello inventors) {
    adversary.acted();
    send(OspfPacket.ALL_ROUTERS, inventors);
    List<Arc> links =
        new ArrayList<>(List.of(new Arc(address, context.node().address(), Arc.LOWEST_METRIC)));
    inventors.neighbours().forEach(node -> links.add(new Arc(address, node, Arc.LOWEST_METRIC)));
    if (!links.equals(advertised) || context.node().now() - advertisedAt > REFRESH_NANOS) {
      advertised = links;
      advertisedAt = context.node().now();
      sequence++;
      linkState.inject(
          signer != null && signsLinks
              ? Lsa.of(
                  RouterLsa.OPTIONS,
                  signer.key(SignedList.LINKS),
                  sequence,
                  signer.links(sequence, links))
              : Lsa.of(
                  RouterLsa.OPTIONS,
                  LsaKey.router(address),
                  sequence,
                  RouterLsa.body(address, links)));
    }
  }

  /** Answers only members, or two gangs' personas would talk to each other. */
  void receive(Hop hop) {
    if (hop.packet().protocol() != OspfPacket.PROTOCOL || !context.members().contains(hop.from())) {
      return;
    }
    try {
      OspfPacket packet = OspfCodec.decode(hop.packet().payload());
      if (packet.message() instanceof Description description) {
        lead(hop.from(), description);
      } else if (packet.message() instanceof Update update && !hop.to().isGroup()) {
        send(hop.from(), new Acknowledgement(update.lsas().stream().map(Lsa::header).toList()));
      } else if (packet.message() instanceof Hello && signer != null) {
        Signals signals = Signals.decode(packet.signalling());
        if (signals.counters() != null) {
          MonitorMessage answer =
              signer.attest(new Arc(address, hop.from(), Arc.LOWEST_METRIC), signals.seal().time());
          transmit(hop.from(), MonitorCodec.PROTOCOL, MonitorCodec.encode(answer));
        }
      }
    } catch (MalformedPacket ignored) {
      // It has nothing to say to that.
    }
  }

  private void lead(Address neighbour, Description theirs) {
    boolean opening = theirs.has(Description.INITIAL);
    if (opening) {
      finished.remove(neighbour);
    }
    if (opening || finished.put(neighbour, true) == null || theirs.has(Description.MORE)) {
      int flags = opening ? OPENING : Description.MASTER;
      send(
          neighbour,
          new Description(
              theirs.mtu(), RouterLsa.OPTIONS, flags, theirs.sequence() + 1, List.of()));
    }
  }

  /** Passes on a packet that was sent to it, with its stamp if the packet has a history. */
  void forward(Packet packet) {
    Address next = Address.ANY;
    Packet onward = packet;
    if (packet.protocol() != MonitorCodec.PROTOCOL || signer == null) {
      next = Itinerary.nextHop(context, packet);
    } else {
      MonitorMessage message = Itinerary.open(packet);
      if (message instanceof Receipt receipt && receipt.path().indexOf(address) > 0) {
        next = receipt.path().get(receipt.path().indexOf(address) - 1);
      } else if (message instanceof Traced traced
          && traced.ahead().size() > 1
          && traced.length() < 65_000
          && traced.history().size() < 0xFF) {
        next = traced.ahead().get(1);
        onward =
            packet.withPayload(
                MonitorCodec.encode(
                    traced.plus(signer.stamp(traced.newest().signature(), false, List.of()))));
      }
    }
    if (next.equals(Address.ANY) || packet.ttl() <= 1) {
      context.node().drop(packet, Causes.NO_ROUTE);
    } else {
      adversary.hardware().sendAs(address, next, onward.withTtl(packet.ttl() - 1));
    }
  }

  private void send(Address to, OspfMessage message) {
    OspfPacket packet = OspfPacket.of(address, message);
    if (signer != null && !(message instanceof Acknowledgement)) {
      packet = signer.seal(new Envelope(to, packet), null, List.of());
    }
    transmit(to, OspfPacket.PROTOCOL, OspfCodec.encode(packet));
  }

  private void transmit(Address to, int protocol, Bytes payload) {
    adversary
        .hardware()
        .sendAs(
            address,
            to,
            context.node().control(to, 1, protocol, payload).withAddresses(address, to));
  }
}
