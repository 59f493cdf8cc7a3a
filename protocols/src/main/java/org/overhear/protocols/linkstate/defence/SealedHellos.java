package org.overhear.protocols.linkstate.defence;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.protocols.linkstate.api.Arc;
import org.overhear.protocols.linkstate.api.Envelope;
import org.overhear.wire.Address;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.monitor.Attestation;
import org.overhear.wire.monitor.Seal;
import org.overhear.wire.monitor.Signals;
import org.overhear.wire.ospf.OspfMessage;
import org.overhear.wire.ospf.OspfMessage.Description;
import org.overhear.wire.ospf.OspfMessage.Hello;

/**
 * Signed hellos and their signed acknowledgements, §4.3 of the paper. Database descriptions are
 * sealed too, since a replayed one would tear an adjacency down.
 */
final class SealedHellos {
  /** The longest that a hello may spend in the processor, the queue and the air. */
  private static final long TRANSIT = 3 * Post.SECOND;

  /** Acknowledgements are spread over this time, or all neighbours would answer at once. */
  private static final long ANSWER_SPREAD = Post.SECOND / 4;

  /** As many as fit in a datagram with the longest signatures. */
  private static final int MAX_ATTESTATIONS = 200;

  private static final int MAX_SENDERS = 4096;

  private final Post post;
  private final Reports reports;
  private final Supplier<Signals.Counters> counters;
  private final RandomGenerator random;
  private final long deadInterval;
  private final Map<Address, Seal> latest = new BoundedMap<>(MAX_SENDERS);
  private final Map<Address, Attestation> attestations = new BoundedMap<>(MAX_SENDERS);

  SealedHellos(Post post, Reports reports, Supplier<Signals.Counters> counters) {
    this.post = post;
    this.reports = reports;
    this.counters = counters;
    random = post.node.random("hello acknowledgements");
    deadInterval = post.linkState.deadInterval().toNanos();
  }

  private boolean isSealed(OspfMessage message) {
    return post.has(Part.SIGNED_HELLOS)
        && (message instanceof Hello || message instanceof Description);
  }

  /** A hello to one neighbour only tries the link, and is kept short. */
  private boolean isAttested(Envelope envelope) {
    return post.has(Part.ATTESTATIONS)
        && envelope.to().isGroup()
        && envelope.packet().message() instanceof Hello;
  }

  Envelope seal(Envelope envelope) {
    OspfMessage message = envelope.packet().message();
    if (!isSealed(message)) {
      return envelope;
    }
    if (!isAttested(envelope)) {
      return new Envelope(envelope.to(), post.signer.seal(envelope, null, List.of()));
    }
    if (attestations.values().removeIf(held -> !post.isWithin(deadInterval, held.time()))) {
      post.linkState.advertise();
    }
    List<Attestation> shown = attestations.values().stream().limit(MAX_ATTESTATIONS).toList();
    return new Envelope(envelope.to(), post.signer.seal(envelope, counters.get(), shown));
  }

  /** Whether the protocol may see a packet. A hello that passes is acknowledged. */
  boolean admit(Envelope envelope) {
    if (!isSealed(envelope.packet().message())) {
      return true;
    }
    Address sender = envelope.packet().router();
    Signals signals;
    try {
      signals = Signals.decode(envelope.packet().signalling());
    } catch (MalformedPacket rejected) {
      return refuse("hellos.forged");
    }
    Seal seal = signals.seal();
    if (!post.directory.verify(sender, signals.signed(envelope.to(), envelope.packet()), seal)) {
      return refuse("hellos.forged");
    }
    if (post.isFuture(seal.time())) {
      // A time in the past may be a replay by somebody else, but this can only be the signer's.
      reports.accuse(sender, Reason.UNSYNCHRONISED);
      return false;
    }
    if (post.has(Part.REPLAY_CHECK) && !isFresh(sender, seal)) {
      return refuse("hellos.replayed");
    }
    if (!signals.attestations().stream().allMatch(shown -> isCredible(shown, sender))) {
      reports.accuse(sender, Reason.FORGES);
      return false;
    }
    latest.put(sender, seal);
    if (isAttested(envelope)) {
      post.after(
          (long) (random.nextDouble() * ANSWER_SPREAD),
          () -> post.tell(sender, post.signer.attest(post.linkState.linkTo(sender), seal.time())));
    }
    return true;
  }

  private boolean refuse(String counter) {
    post.count(counter);
    return false;
  }

  private boolean isFresh(Address sender, Seal seal) {
    Seal last = latest.get(sender);
    return post.isWithin(TRANSIT, seal.time())
        && (last == null || (seal.time() >= last.time() && !seal.equals(last)));
  }

  /** A stranger may have shown the sender another key than it showed us, so it proves nothing. */
  private boolean isCredible(Attestation shown, Address sender) {
    return shown.subject().equals(sender)
        && (!post.directory.isMember(shown.witness()) || isSigned(shown));
  }

  private boolean isSigned(Attestation attestation) {
    return post.directory.verify(
        attestation.witness(), attestation.signed(), attestation.signature());
  }

  void acknowledged(Attestation attestation) {
    Attestation held = attestations.get(attestation.witness());
    if (attestation.subject().equals(post.self)
        && post.isWithin(deadInterval, attestation.time())
        && (held == null || attestation.time() > held.time())
        && isSigned(attestation)
        && attestations.put(attestation.witness(), attestation) == null
        && post.linkState.isNeighbour(attestation.witness())) {
      post.linkState.advertise();
    }
  }

  /** Leaves out the neighbours that have not acknowledged a hello of late. */
  List<Arc> confirmed(List<Arc> links) {
    List<Arc> kept = new ArrayList<>(links);
    if (post.has(Part.ATTESTATIONS)) {
      kept.removeIf(
          arc -> post.linkState.isNeighbour(arc.to()) && !attestations.containsKey(arc.to()));
    }
    return kept;
  }
}
