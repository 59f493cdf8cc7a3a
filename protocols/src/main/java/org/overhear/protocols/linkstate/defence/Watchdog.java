package org.overhear.protocols.linkstate.defence;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.overhear.core.node.Hop;
import org.overhear.core.node.LinkProfile;
import org.overhear.protocols.linkstate.api.Arc;
import org.overhear.wire.Address;
import org.overhear.wire.monitor.Excuse;
import org.overhear.wire.monitor.MonitorMessage;
import org.overhear.wire.monitor.PacketName;
import org.overhear.wire.monitor.Receipt;
import org.overhear.wire.monitor.Stamp;
import org.overhear.wire.monitor.Traced;
import org.overhear.wire.ospf.OspfMessage.Hello;

/**
 * The vigil of {@code hardened}. A node watches only what it handed over itself. Frames can be sent
 * in any name, so a bad packet accuses nobody: it is just not the forwarding that was awaited.
 */
final class Watchdog implements Vigil {
  /** The verdict waits this many times the patience, for a receipt or an excuse to arrive. */
  private static final int VERDICT_AFTER = 3;

  /** After this many of one packet, a node leaves it to the source. */
  private static final int MAX_HANDOVERS = 3;

  private static final class Trial extends Handover {
    /** Our last handover of the same packet, if this one is a repair or it has come round. */
    final @Nullable Trial earlier;

    final int handovers;
    boolean failed;

    Trial(Address neighbour, Parcel parcel, @Nullable Trial earlier) {
      super(neighbour, parcel);
      this.earlier = earlier;
      handovers = earlier == null ? 1 : earlier.handovers + 1;
    }

    boolean hasTried(Address node) {
      return neighbour.equals(node)
          || (earlier != null && earlier.heard == NEVER && earlier.hasTried(node));
    }
  }

  private final Post post;
  private final Reports reports;
  private final Courier courier;
  private final boolean overhears;
  private final Watch<Trial> watch;
  private final Expiring<PacketName, Trial> byName;
  private final Suspects suspects;
  private final Excuses excuses;
  private final Retransmitter retransmitter;

  Watchdog(Post post, Reports reports, Courier courier) {
    this.post = post;
    this.reports = reports;
    this.courier = courier;
    overhears = post.node.link().mac() != LinkProfile.Mac.WIRED;
    watch = new Watch<>(post, 10 * post.patience);
    byName = new Expiring<>(post.node, (VERDICT_AFTER + 1) * post.patience);
    suspects = new Suspects(post);
    excuses = new Excuses(post);
    retransmitter = new Retransmitter(post, courier);
  }

  @Override
  public void start() {
    retransmitter.start();
  }

  @Override
  public void originated(Parcel unstamped, List<Address> route) {
    retransmitter.keep(unstamped, route);
  }

  @Override
  public double surcharge(Arc arc) {
    return retransmitter.surcharge(arc);
  }

  @Override
  public void greeted(Address neighbour, Hello hello) {
    suspects.greeted(neighbour, hello);
  }

  @Override
  public void handing(Address neighbour, Parcel parcel) {
    if (!overhears) {
      return;
    }
    Trial trial = new Trial(neighbour, parcel, byName.get(parcel.traced().name()));
    watch.add(trial);
    byName.put(parcel.traced().name(), trial);
    // The queue does not say what it discards, but what is discarded is also late.
    post.after(
        post.patience * 2 / 5,
        () -> {
          if (trial.handed == Handover.NEVER) {
            excuse(parcel);
          }
        });
  }

  private void excuse(Parcel stamped) {
    List<Stamp> history = stamped.traced().history();
    if (history.size() > 1) {
      stranded(history.get(history.size() - 2).signer());
    }
  }

  @Override
  public void stranded(Address neighbour) {
    if (overhears) {
      excuses.give(neighbour);
    }
  }

  @Override
  public void failed(Parcel parcel) {
    Trial trial = watch.find(parcel);
    if (trial != null) {
      trial.failed = true;
    }
    excuse(parcel);
  }

  @Override
  public void handed(Parcel parcel) {
    Trial trial = watch.find(parcel);
    if (trial == null || trial.handed != Handover.NEVER) {
      return;
    }
    trial.handed = post.node.now();
    // After a failure the neighbour may have had it all along, and have forwarded it long ago.
    if (trial.mustBeForwarded() && !trial.failed) {
      double missRate = suspects.missRate(trial);
      post.after(post.patience, () -> repair(trial));
      post.after(VERDICT_AFTER * post.patience, () -> judge(trial, missRate));
    }
  }

  @Override
  public void heard(Hop hop, Traced traced) {
    Trial trial = watch.awaiting(traced);
    if (trial != null && watch.faultIn(hop, traced) == null) {
      watch.accept(trial, hop, traced);
    }
  }

  /** Sends our copy round the neighbour, long before anything is proved against it. */
  private void repair(Trial trial) {
    if (trial.heard != Handover.NEVER
        || trial.confirmed
        || excuses.covers(trial)
        || trial.handovers >= MAX_HANDOVERS
        || !reports.maySuspect(trial.neighbour)) {
      return;
    }
    Parcel unstamped = trial.parcel.unstamped();
    List<Address> route =
        post.linkState.path(unstamped.destination(), arc -> !trial.hasTried(arc.to()));
    if (courier.canTake(unstamped, route)) {
      post.count("data.repaired");
      courier.sendBy(unstamped, route);
    }
  }

  private void judge(Trial trial, double missRate) {
    if (excuses.covers(trial) || !post.linkState.isNeighbour(trial.neighbour)) {
      return;
    }
    boolean late = trial.heard != Handover.NEVER && trial.heard - trial.handed > post.patience;
    boolean lost = trial.heard == Handover.NEVER && !trial.confirmed;
    if (suspects.weigh(trial, late || lost, missRate)) {
      reports.accuse(trial.neighbour, late ? Reason.DELAYS : Reason.DROPS);
    }
  }

  @Override
  public void receipted(Receipt receipt) {
    retransmitter.receipted(receipt);
    for (Trial trial = byName.get(receipt.name()); trial != null; trial = trial.earlier) {
      if (!trial.confirmed && trial.mustBeForwarded() && trial.isConfirmedBy(receipt.path())) {
        trial.confirmed = true;
        suspects.confirmed(trial);
      }
    }
  }

  @Override
  public void told(Address neighbour, MonitorMessage message) {
    if (message instanceof Excuse excuse) {
      excuses.take(excuse);
    }
  }
}
