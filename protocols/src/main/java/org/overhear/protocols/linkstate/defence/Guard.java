package org.overhear.protocols.linkstate.defence;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.overhear.core.node.Causes;
import org.overhear.core.node.Hop;
import org.overhear.crypto.Keyring;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.linkstate.api.Arc;
import org.overhear.protocols.linkstate.api.Envelope;
import org.overhear.protocols.linkstate.api.LinkStateHooks;
import org.overhear.protocols.linkstate.api.Monitoring;
import org.overhear.protocols.linkstate.api.Signer;
import org.overhear.wire.Address;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.Packet;
import org.overhear.wire.monitor.Attestation;
import org.overhear.wire.monitor.MonitorCodec;
import org.overhear.wire.monitor.MonitorMessage;
import org.overhear.wire.monitor.Proof;
import org.overhear.wire.monitor.Receipt;
import org.overhear.wire.monitor.Traced;
import org.overhear.wire.ospf.Lsa;
import org.overhear.wire.ospf.OspfMessage.Hello;

/** One node's defence: hands what comes by each hook to the part that deals with it. */
final class Guard implements LinkStateHooks, Monitoring {
  private final Post post;
  private final Reports reports;
  private final Courier courier;
  private final Vigil vigil;
  private final Arrivals arrivals;
  private final SealedHellos hellos;
  private final Atlas atlas;

  Guard(Context context, Set<Part> parts, Vigil.Factory factory) {
    post = new Post(context, parts);
    reports = new Reports(post, this::accused);
    courier = new Courier(post, reports, made -> factory.make(post, reports, made));
    vigil = courier.vigil;
    arrivals = new Arrivals(post, reports, courier);
    hellos = new SealedHellos(post, reports, courier::counters);
    atlas = new Atlas(post, reports);
  }

  private void accused(Address neighbour) {
    vigil.accused(neighbour);
  }

  private static @Nullable MonitorMessage open(Packet packet) {
    if (packet.protocol() != MonitorCodec.PROTOCOL) {
      return null;
    }
    try {
      MonitorMessage message = MonitorCodec.decode(packet.payload());
      boolean isData = message instanceof Traced traced && !traced.history().isEmpty();
      return isData == packet.isData() ? message : null;
    } catch (MalformedPacket rejected) {
      return null;
    }
  }

  @Override
  public void start() {
    if (post.has(Part.HISTORY)) {
      post.node.overhear();
      vigil.start();
    }
  }

  @Override
  public void onOspfSend(Envelope envelope, Consumer<Envelope> next) {
    next.accept(hellos.seal(envelope));
  }

  @Override
  public void onOspfReceive(Envelope envelope, Consumer<Envelope> next) {
    if (hellos.admit(envelope)) {
      if (envelope.packet().message() instanceof Hello hello) {
        vigil.greeted(envelope.packet().router(), hello);
      }
      next.accept(envelope);
    }
  }

  @Override
  public void onAdvertise(List<Arc> links, Consumer<List<Arc>> next) {
    if (signsLinks()) {
      atlas.advertise(hellos.confirmed(links));
    } else {
      next.accept(hellos.confirmed(links));
    }
  }

  @Override
  public void onLsa(Lsa lsa, Consumer<Lsa> next) {
    atlas.admit(lsa, next);
  }

  @Override
  public List<Arc> topology(List<Arc> known) {
    return atlas.topology(known, vigil::surcharge);
  }

  @Override
  public void onReceive(Hop hop, Consumer<Hop> next) {
    MonitorMessage message = open(hop.packet());
    if (!hop.packet().isData()) {
      if (message == null || inspect(hop.from(), message)) {
        next.accept(hop);
      }
    } else if (!post.has(Part.HISTORY)) {
      next.accept(hop);
    } else if (message instanceof Traced traced) {
      vigil.heard(hop, traced);
      arrivals.receive(hop, traced, next);
    } else {
      vigil.rejected(hop.from(), Reason.ALTERS);
      post.node.drop(hop.packet(), Causes.TAMPERED);
    }
  }

  /** Takes note of a control message, and says whether it may travel on. */
  private boolean inspect(Address neighbour, MonitorMessage message) {
    if (message instanceof Attestation attestation) {
      hellos.acknowledged(attestation);
    } else if (message instanceof Receipt receipt) {
      List<Address> path = receipt.path();
      if (path.isEmpty()
          || !post.directory.verify(
              path.get(path.size() - 1), receipt.signed(), receipt.signature())) {
        return false;
      }
      vigil.receipted(receipt);
    } else {
      vigil.told(neighbour, message);
    }
    return true;
  }

  @Override
  public void onOverhear(Hop hop) {
    if (post.has(Part.HISTORY)
        && hop.packet().isData()
        && open(hop.packet()) instanceof Traced traced) {
      vigil.heard(hop, traced);
    }
  }

  @Override
  public void onTransmitted(Hop hop) {
    if (hop.packet().isData()
        && hop.from().equals(post.self)
        && open(hop.packet()) instanceof Traced traced) {
      vigil.handed(new Parcel(hop.packet(), traced));
    }
  }

  @Override
  public void onDeliver(Hop hop, Consumer<Hop> next) {
    if (post.has(Part.HISTORY) && open(hop.packet()) instanceof Traced traced) {
      arrivals.deliver(hop, traced, next);
    } else {
      next.accept(hop);
    }
  }

  @Override
  public void onRoute(Hop hop, Consumer<Hop> next) {
    Packet packet = hop.packet();
    MonitorMessage message = open(packet);
    boolean returned = hop.from().equals(post.self) && !hop.to().equals(post.self);
    if (packet.isData() && post.has(Part.HISTORY)) {
      if (message instanceof Traced traced && returned) {
        courier.failed(hop, new Parcel(packet, traced));
      } else if (message instanceof Traced traced) {
        courier.forward(new Parcel(packet, traced));
      } else if (hop.from().equals(post.self) && !returned) {
        courier.originate(packet);
      } else {
        post.node.drop(packet, Causes.TAMPERED);
      }
    } else if (packet.isData() || packet.protocol() != MonitorCodec.PROTOCOL) {
      next.accept(hop);
    } else if (returned) {
      // An acknowledgement of a hello is not worth it: the next hello brings another.
      if (!(message instanceof Attestation) && post.linkState.isNeighbour(hop.to())) {
        post.context.send(hop.to(), packet);
      }
    } else if (message instanceof Receipt receipt) {
      post.passBack(receipt.path(), packet);
    } else if (message instanceof Proof proof) {
      post.passBack(proof.path(), packet);
    }
  }

  @Override
  public Signer signer(Address identity, Keyring keys) {
    return post.signer(identity, keys);
  }

  @Override
  public boolean signsLinks() {
    return post.has(Part.SIGNED_LINKS);
  }

  @Override
  public void report(Address accused) {
    reports.accuse(accused, Reason.DROPS);
  }

  @Override
  public boolean isReported(Address node) {
    return reports.isReported(node);
  }

  @Override
  public void relay(Packet data) {
    if (open(data) instanceof Traced traced) {
      courier.replan(new Parcel(data, traced), Causes.NO_ROUTE);
    } else {
      post.node.drop(data, Causes.TAMPERED);
    }
  }
}
