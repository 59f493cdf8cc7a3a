package org.overhear.protocols.aodv.defence.hardened;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.overhear.core.node.Hop;
import org.overhear.core.node.Node;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.protocols.defence.MissRate;
import org.overhear.protocols.defence.SequentialTest;
import org.overhear.wire.Address;
import org.overhear.wire.Packet;
import org.overhear.wire.aodv.hardened.Complaint;
import org.overhear.wire.aodv.hardened.DataStamp;
import org.overhear.wire.aodv.hardened.Receipt;

/**
 * Listens for the next hop to pass data on unaltered. Collisions hide much, so a packet counts
 * against a neighbour only if no receipt for it comes back either.
 */
final class Watchdog {
  private static final int MAX_WATCHES = 1024;
  private static final int MAX_NEIGHBOURS = 1024;
  private static final double DROP_SHARE = 0.5;
  private static final double FIRST_GUESS = 0.02;
  private static final double LEAST_MISS_RATE = 0.05;

  /** Whatever hides a packet is likely to harm it too. */
  private static final double LEAST_UNACKNOWLEDGED_RATE = 0.5;

  private final Node node;
  private final Distrust distrust;
  private final Consumer<Complaint> complain;
  private final Load load;
  private final Forgeries forgeries;
  private final long patience;
  private final double alpha;
  private final MissRate unheardRate;
  private final MissRate unacknowledgedRate;
  private final Map<DataStamp, Watch> watches = new BoundedMap<>(MAX_WATCHES);
  private final Map<Address, Conduct> neighbours = new BoundedMap<>(MAX_NEIGHBOURS);

  private static final class Watch {
    final Address neighbour;
    final Packet packet;
    long deadline = Long.MAX_VALUE;
    boolean heard;
    boolean acknowledged;

    Watch(Hop hop) {
      neighbour = hop.to();
      packet = hop.packet();
    }
  }

  private static final class Conduct {
    final SequentialTest test;

    /** A bit for each of the latest packets, set if it was not overheard. */
    int unheard;

    /** Whether the latest packet that was not overheard turned out to have arrived. */
    boolean merelyHidden;

    Conduct(double alpha) {
      test = new SequentialTest(alpha, DROP_SHARE);
    }

    /** One miss is usually a collision. Two in four packets are worth a message. */
    boolean isWorthAComplaint(boolean missed) {
      unheard = (unheard << 1 | (missed ? 1 : 0)) & 0b1111;
      return missed && !merelyHidden && Integer.bitCount(unheard) >= 2;
    }
  }

  Watchdog(
      Context context,
      Distrust distrust,
      Load load,
      Forgeries forgeries,
      Consumer<Complaint> complain) {
    this.forgeries = forgeries;
    this.load = load;
    this.distrust = distrust;
    this.complain = complain;
    node = context.node();
    patience = context.options().get(Hardened.PATIENCE).toNanos();
    alpha = context.options().get(Hardened.ALPHA);
    unheardRate = new MissRate(FIRST_GUESS, 0);
    unacknowledgedRate = new MissRate(FIRST_GUESS, LEAST_UNACKNOWLEDGED_RATE);
  }

  /** Listening starts early: if its ACK is lost, a neighbour forwards while this node retries. */
  void queued(Hop hop, DataStamp stamp) {
    if (!hop.to().equals(hop.packet().destination()) && !distrust.isFriend(hop.to())) {
      watches.put(stamp, new Watch(hop));
    }
  }

  void handedOver(DataStamp stamp) {
    Watch watch = watches.get(stamp);
    if (watch != null) {
      watch.deadline = node.now() + patience / 2;
      node.at(node.now() + patience / 8, () -> glance(stamp, watch));
      node.at(node.now() + patience, () -> judge(stamp, watch));
    }
  }

  /** Whether this is the forwarding that it was listening for. */
  boolean heard(Hop hop) {
    Optional<Watch> met =
        DataStamp.decode(hop.packet().options())
            .map(watches::get)
            .filter(watch -> watch.neighbour.equals(hop.from()) && node.now() <= watch.deadline)
            .filter(watch -> isSame(watch.packet, hop.packet()));
    met.ifPresent(watch -> watch.heard = true);
    return met.isPresent();
  }

  private static boolean isSame(Packet sent, Packet heard) {
    return heard.equals(sent.withTtl(sent.ttl() - 1));
  }

  void acknowledged(Receipt receipt) {
    watches.forEach(
        (stamp, watch) ->
            watch.acknowledged |=
                receipt.covers(stamp.number())
                    && watch.packet.source().equals(receipt.source())
                    && watch.packet.destination().equals(receipt.destination()));
  }

  /** The neighbour says that it has no route, which it owes nobody. */
  void excuse(Address neighbour, Address destination) {
    watches
        .values()
        .removeIf(
            watch ->
                watch.neighbour.equals(neighbour)
                    && watch.packet.destination().equals(destination));
  }

  /** The neighbour may have moved out of earshot. */
  void linkFailed(Address neighbour) {
    watches.values().removeIf(watch -> watch.neighbour.equals(neighbour));
  }

  private void glance(DataStamp stamp, Watch watch) {
    if (watches.containsKey(stamp) && conductOf(watch).isWorthAComplaint(!watch.heard)) {
      Packet packet = watch.packet;
      complain.accept(
          new Complaint(packet.source(), packet.destination(), stamp.number(), watch.neighbour));
    }
  }

  private void judge(DataStamp stamp, Watch watch) {
    if (!watches.remove(stamp, watch)) {
      return;
    }
    Conduct conduct = conductOf(watch);
    if (!watch.heard) {
      conduct.merelyHidden = watch.acknowledged;
    }
    // Nothing is evidence in congested air, where honest queues overflow too, or near an impostor,
    // who may have acknowledged what the neighbour never got.
    if (!load.isCongested()
        && !forgeries.areAbout()
        && conduct.test.observe(!watch.heard && !watch.acknowledged, honestMissRate())) {
      distrust.accuse(watch.neighbour, "dropped, held or altered data");
    }
    // Either sign proves that the packet was forwarded, and so shows how often the other fails.
    if (watch.acknowledged) {
      unheardRate.observe(!watch.heard);
    }
    if (watch.heard) {
      unacknowledgedRate.observe(!watch.acknowledged);
    }
  }

  private double honestMissRate() {
    return Math.max(LEAST_MISS_RATE, unheardRate.upperBound() * unacknowledgedRate.upperBound());
  }

  private Conduct conductOf(Watch watch) {
    return neighbours.computeIfAbsent(watch.neighbour, first -> new Conduct(alpha));
  }
}
