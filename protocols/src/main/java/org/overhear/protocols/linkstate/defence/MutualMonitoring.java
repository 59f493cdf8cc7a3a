package org.overhear.protocols.linkstate.defence;

import java.util.List;
import java.util.Map;
import org.overhear.core.node.Hop;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;
import org.overhear.wire.monitor.Inquiry;
import org.overhear.wire.monitor.MonitorMessage;
import org.overhear.wire.monitor.Proof;
import org.overhear.wire.monitor.Receipt;
import org.overhear.wire.monitor.Stamp;
import org.overhear.wire.monitor.Traced;

/** The paper's vigil, §4.4: every node checks every forwarding that it hears. */
final class MutualMonitoring implements Vigil {
  /** A packet counts as dropped after this long, however busy the neighbour is. */
  private static final long LONGEST_WAIT = 10 * Post.SECOND;

  private static final int MAX_NEIGHBOURS = 4096;

  private final Post post;
  private final Reports reports;
  private final Courier courier;
  private final Watch<Observation> watch;
  private final DropTest dropTest;
  private final Activity activity;
  private final Inquiries inquiries;
  private final boolean checksHistory;
  private final boolean checksOrder;
  private final boolean bystander;

  /** For each neighbour, when we gave it the latest of the packets that it has forwarded. */
  private final Map<Address, Long> latestForwarded = new BoundedMap<>(MAX_NEIGHBOURS);

  MutualMonitoring(Post post, Reports reports, Courier courier) {
    this.post = post;
    this.reports = reports;
    this.courier = courier;
    watch = new Watch<>(post, 2 * LONGEST_WAIT);
    dropTest = new DropTest(post, reports);
    activity = new Activity(post);
    inquiries = new Inquiries(post, reports, courier, dropTest, activity);
    checksHistory = Monitor.HISTORY_CHECK.isOn(post.options);
    checksOrder = Monitor.FIFO.isOn(post.options);
    bystander = Monitor.BYSTANDERS.isOn(post.options);
  }

  @Override
  public void start() {
    if (post.node.link().rts() && Monitor.HANDSHAKE.isOn(post.options)) {
      activity.signHandshakes();
    }
  }

  @Override
  public void originated(Parcel unstamped, List<Address> route) {
    inquiries.awaitReceipt(unstamped, route);
  }

  @Override
  public void handing(Address neighbour, Parcel parcel) {
    Observation observation = new Observation(neighbour, parcel, true);
    watch.add(observation);
    inquiries.handing(observation);
  }

  @Override
  public void handed(Parcel parcel) {
    Observation observation = watch.find(parcel);
    if (observation != null && observation.handed == Handover.NEVER) {
      observation.cts = activity.cts(observation.neighbour);
      begin(observation);
    }
  }

  @Override
  public void failed(Parcel parcel) {
    Observation observation = watch.find(parcel);
    if (observation != null) {
      // The neighbour may have had it since the first try, and will refuse it now as a replay.
      observation.judged = true;
    }
  }

  private void begin(Observation observation) {
    observation.handed = post.node.now();
    observation.busyBefore = activity.busy(observation.neighbour);
    if (observation.mustBeForwarded() && !observation.judged) {
      post.after(post.patience, () -> expire(observation));
    }
  }

  /** The time for which the neighbour has held a packet and was not heard doing anything else. */
  private long idleTime(Observation observation) {
    return post.node.now()
        - observation.handed
        - (activity.busy(observation.neighbour) - observation.busyBefore);
  }

  private void expire(Observation observation) {
    if (observation.judged || !post.linkState.isNeighbour(observation.neighbour)) {
      return;
    }
    if (idleTime(observation) < post.patience
        && post.node.now() - observation.handed < LONGEST_WAIT) {
      post.after(post.patience / 2, () -> expire(observation));
    } else {
      judge(observation, true);
    }
  }

  private void judge(Observation observation, boolean dropped) {
    if (!observation.judged) {
      observation.judged = true;
      dropTest.observe(observation, dropped);
    }
  }

  @Override
  public void heard(Hop hop, Traced traced) {
    activity.heardData(hop.from(), hop.packet());
    if (hop.to().equals(post.self)) {
      inquiries.received(traced.name());
    }
    Reason fault =
        hop.from().equals(traced.newest().signer()) ? watch.faultIn(hop, traced) : Reason.ALTERS;
    Observation observation = fault == null ? watch.awaiting(traced) : null;
    if (observation != null && !watch.accept(observation, hop, traced)) {
      fault = Reason.ALTERS;
    }
    if (fault != null) {
      rejected(hop.from(), fault);
      return;
    }
    if (observation != null) {
      checkOrder(observation, traced.newest());
      judge(observation, false);
    }
    if (bystander) {
      standBy(hop, new Parcel(hop.packet(), traced));
    }
  }

  /** §4.5.3: a node that hears both the giver and the taker watches the taker too. */
  private void standBy(Hop hop, Parcel parcel) {
    if (courier.isUsable(hop.to())
        && post.isWithin(post.patience, parcel.traced().newest().time())
        && watch.find(parcel) == null) {
      Observation observation = new Observation(hop.to(), parcel, false);
      if (observation.mustBeForwarded()) {
        watch.add(observation);
        begin(observation);
      }
    }
  }

  /**
   * §4.5.5: a later packet went first, and either the neighbour's own stamp shows that it took this
   * one up late, or no RTS, CTS or data of its own accounts for the wait.
   */
  private void checkOrder(Observation observation, Stamp stamp) {
    // What is heard after its receipt is somebody's replay.
    if (!checksOrder
        || !observation.own
        || observation.confirmed
        || observation.handed == Handover.NEVER) {
      return;
    }
    if (observation.handed >= latestForwarded.getOrDefault(observation.neighbour, 0L)) {
      latestForwarded.put(observation.neighbour, observation.handed);
      return;
    }
    long handedByClock = post.clock() - (post.node.now() - observation.handed);
    boolean takenUpLate = stamp.time() > handedByClock + post.clockError;
    // A new route means that the MAC gave it back, which puts it at the end of the queue.
    if (stamp.route().isEmpty() && (takenUpLate || idleTime(observation) > post.patience)) {
      reports.accuse(observation.neighbour, Reason.DELAYS);
    }
  }

  @Override
  public void rejected(Address neighbour, Reason reason) {
    if (checksHistory && post.linkState.isNeighbour(neighbour)) {
      reports.accuse(neighbour, reason);
    }
  }

  /** §4.5.3: what it has not forwarded goes out again in the reactive mode. */
  @Override
  public void accused(Address neighbour) {
    for (Observation observation : watch.all()) {
      if (observation.own
          && observation.neighbour.equals(neighbour)
          && observation.heard == Handover.NEVER
          && (observation.handed == Handover.NEVER
              ? !observation.judged
              : post.node.now() - observation.handed < LONGEST_WAIT)) {
        courier.broadcastPast(observation.parcel.unstamped(), observation.parcel.traced().ahead());
      }
    }
  }

  @Override
  public void receipted(Receipt receipt) {
    inquiries.receipted(receipt);
  }

  @Override
  public void told(Address neighbour, MonitorMessage message) {
    if (message instanceof Inquiry inquiry) {
      inquiries.answer(neighbour, inquiry);
    } else if (message instanceof Proof proof) {
      inquiries.examine(proof);
    }
  }
}
