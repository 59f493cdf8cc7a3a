package org.overhear.protocols.linkstate.defence;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.overhear.core.node.Causes;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.protocols.linkstate.api.Monitoring.Testimony;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.monitor.Inquiry;
import org.overhear.wire.monitor.PacketName;
import org.overhear.wire.monitor.Proof;
import org.overhear.wire.monitor.Proof.Fate;
import org.overhear.wire.monitor.Receipt;
import org.overhear.wire.monitor.Stamp;
import org.overhear.wire.monitor.Token;

/**
 * The request for proofs, §4.4.1 and §4.5.4. It follows an unacknowledged packet's route. Only a
 * link's ends can exclude it, so each answer is judged by the nodes on either side of its witness.
 */
final class Inquiries {
  private static final int MAX_AWAITED = 4096;
  private static final int MAX_LINKS = 4096;

  private final Post post;
  private final Reports reports;
  private final Courier courier;
  private final DropTest dropTest;
  private final Activity activity;
  private final boolean asks;
  private final boolean strict;
  private final long ackTimeout;
  private final long memory;
  private final Map<PacketName, Address> awaited = new BoundedMap<>(MAX_AWAITED);
  private final Expiring<PacketName, Boolean> received;
  private final Expiring<PacketName, Observation> handovers;
  private final Expiring<PacketName, Boolean> answered;
  private final Map<Long, Integer> unheardOnLink = new BoundedMap<>(MAX_LINKS);

  Inquiries(Post post, Reports reports, Courier courier, DropTest dropTest, Activity activity) {
    this.post = post;
    this.reports = reports;
    this.courier = courier;
    this.dropTest = dropTest;
    this.activity = activity;
    asks = Monitor.PROOFS.isOn(post.options);
    strict = post.options.get(Monitor.STRICT_PROOFS);
    ackTimeout = post.options.get(Post.ACK_TIMEOUT).toNanos();
    memory = ackTimeout + 2 * (post.patience + post.clockError);
    received = new Expiring<>(post.node, memory);
    handovers = new Expiring<>(post.node, memory);
    answered = new Expiring<>(post.node, memory);
  }

  void received(PacketName name) {
    received.put(name, true);
  }

  void handing(Observation observation) {
    handovers.put(observation.parcel.traced().name(), observation);
  }

  void awaitReceipt(Parcel unstamped, List<Address> route) {
    if (post.has(Part.RECEIPTS) && !route.isEmpty()) {
      awaited.put(unstamped.traced().name(), unstamped.destination());
      post.after(ackTimeout, () -> timeOut(unstamped, route));
    }
  }

  void receipted(Receipt receipt) {
    Observation handover = handovers.get(receipt.name());
    if (handover != null && handover.isConfirmedBy(receipt.path())) {
      handover.confirmed = true;
    }
    awaited.remove(receipt.name(), receipt.path().get(receipt.path().size() - 1));
  }

  private void timeOut(Parcel unstamped, List<Address> route) {
    PacketName name = unstamped.traced().name();
    if (awaited.remove(name) == null) {
      return;
    }
    post.count("data.unacknowledged");
    List<Address> path = new ArrayList<>(route);
    path.add(0, post.self);
    if (asks) {
      Bytes signature = post.signer.sign(new Inquiry(name, path, Bytes.EMPTY, null).signed());
      passOn(new Inquiry(name, path, signature, null), 0, null);
    }
    // §4.5.2: once a link of the route is excluded, the source selects another.
    for (int i = 1; i < path.size() && post.has(Part.REACTIVE); i++) {
      if (reports.excludes(path.get(i - 1), path.get(i))) {
        post.count("data.resent");
        courier.replan(unstamped.again(), Causes.NO_ROUTE);
        return;
      }
    }
  }

  /** The request goes only where the packet went. */
  private void passOn(Inquiry inquiry, int place, @Nullable Proof ours) {
    Observation handover = handovers.get(inquiry.name());
    Address next = inquiry.path().get(place + 1);
    boolean claimed = ours != null && ours.fate() == Fate.HANDED_ON && ours.next().equals(next);
    if (handover != null && handover.neighbour.equals(next) && handover.handed != Handover.NEVER) {
      handover.proofDue = handover.mustBeForwarded();
      post.after(post.patience, () -> missAnswer(handover));
    } else if (!claimed) {
      return;
    }
    post.tell(next, new Inquiry(inquiry.name(), inquiry.path(), inquiry.signature(), ours));
  }

  void answer(Address neighbour, Inquiry inquiry) {
    PacketName name = inquiry.name();
    int place = inquiry.path().indexOf(post.self);
    if (!asks
        || place < 1
        || !inquiry.path().get(place - 1).equals(neighbour)
        || !remembers(name)
        || !post.directory.verify(name.source(), inquiry.signed(), inquiry.signature())
        || !answered.put(name, true)) {
      return;
    }
    boolean last = place == inquiry.path().size() - 1;
    if (last && received.get(name) != null) {
      Arrivals.acknowledge(post, name, inquiry.path());
      return;
    }
    if (received.get(name) == null && claimsToHaveHanded(neighbour, inquiry)) {
      reports.accuse(neighbour, Reason.CONTRADICTS);
    }
    Proof truth = recollect(inquiry, last ? Address.ANY : inquiry.path().get(place + 1));
    Proof told = post.context.hooks(Testimony.class).map(say -> say.answer(truth)).orElse(truth);
    Proof proof = told.with(post.signer.sign(told.signed()));
    post.tellSource(inquiry.path(), proof);
    if (!last) {
      passOn(inquiry, place, proof);
    }
  }

  /** A node says nothing of a packet that it may have had and forgotten. */
  private boolean remembers(PacketName name) {
    long reach = post.booted == 0 ? memory : Math.min(memory, post.node.now() - post.booted);
    return post.isWithin(reach - 2 * post.clockError, name.born());
  }

  private boolean claimsToHaveHanded(Address neighbour, Inquiry inquiry) {
    Proof proof = inquiry.latest();
    return proof != null
        && proof.witness().equals(neighbour)
        && proof.name().equals(inquiry.name())
        && proof.fate() == Fate.HANDED_ON
        && proof.next().equals(post.self)
        && isSigned(proof);
  }

  private boolean isSigned(Proof proof) {
    return post.directory.verify(proof.witness(), proof.signed(), proof.signature());
  }

  private Proof recollect(Inquiry inquiry, Address planned) {
    Observation handover = handovers.get(inquiry.name());
    if (handover == null || handover.handed == Handover.NEVER) {
      Fate fate = received.get(inquiry.name()) == null ? Fate.NEVER_RECEIVED : Fate.NOT_HANDED_ON;
      return new Proof(
          inquiry.name(),
          inquiry.path(),
          post.self,
          fate,
          planned,
          Bytes.EMPTY,
          null,
          null,
          Bytes.EMPTY);
    }
    return new Proof(
        inquiry.name(),
        inquiry.path(),
        post.self,
        Fate.HANDED_ON,
        handover.neighbour,
        handover.parcel.traced().newest().signature(),
        handover.cts,
        handover.stamp,
        Bytes.EMPTY);
  }

  /** Judges the answer of the neighbour to which we gave the packet, as it passes to the source. */
  void examine(Proof proof) {
    Observation handover = handovers.get(proof.name());
    if (handover == null
        || !handover.proofDue
        || !handover.neighbour.equals(proof.witness())
        || !isSigned(proof)) {
      return;
    }
    handover.proofDue = false;
    if (proof.fate() == Fate.NEVER_RECEIVED) {
      reports.accuse(proof.witness(), Reason.CONTRADICTS);
    } else if (isForged(proof)) {
      reports.accuse(proof.witness(), Reason.FORGES);
    } else if (proof.fate() == Fate.NOT_HANDED_ON
        || (proof.cts() == null && activity.signsHandshakes())) {
      missing(handover);
    } else if (proof.overheard() == null && !proof.next().equals(handover.parcel.destination())) {
      // Its next hop may be at fault. An honest witness reports that within two tests' worth.
      int unheard = unheardOnLink.merge(Post.arc(proof.witness(), proof.next()), 1, Integer::sum);
      if (strict || unheard > 2 * post.options.get(Monitor.N)) {
        missing(handover);
      }
    }
  }

  private boolean isForged(Proof proof) {
    Stamp stamp = proof.overheard();
    Token cts = proof.cts();
    return (stamp != null
            && !(stamp.signer().equals(proof.next()) && isCredible(stamp, proof.own())))
        || (cts != null && !(cts.signer().equals(proof.next()) && isCredible(cts, proof.name())));
  }

  private boolean isCredible(Stamp stamp, Bytes before) {
    return !post.directory.isMember(stamp.signer()) || post.directory.verify(stamp, before);
  }

  private boolean isCredible(Token cts, PacketName name) {
    return !post.directory.isMember(cts.signer())
        || (cts.time() >= name.born() - 2 * (Activity.TOKEN_LIFE + post.clockError)
            && activity.isSigned(cts));
  }

  private void missAnswer(Observation handover) {
    if (handover.proofDue && post.linkState.isNeighbour(handover.neighbour)) {
      handover.proofDue = false;
      missing(handover);
    }
  }

  /** One drop, unless the packet has been counted as one already. */
  private void missing(Observation handover) {
    post.count("proofs.missing");
    if (strict) {
      reports.accuse(handover.neighbour, Reason.WITHHOLDS);
    } else if (handover.heard != Handover.NEVER) {
      dropTest.charge(handover.neighbour);
    }
  }
}
