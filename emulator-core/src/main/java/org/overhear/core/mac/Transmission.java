package org.overhear.core.mac;

import org.jspecify.annotations.Nullable;
import org.overhear.wire.link.MacAddress;

/** One frame on the shared medium. Its end is one event, however many radios it reached. */
final class Transmission implements Runnable {
  final Frame frame;
  final long start;
  final long end;

  /** How long after its end the frame reserves the medium. */
  final long reservation;

  private final MacAddress addressee;
  private final boolean broadcast;
  private final boolean noisy;
  private final Medium medium;
  private final DcfRadio sender;
  private final int[] reached;
  private @Nullable Contention contention;

  Transmission(Medium medium, DcfRadio sender, Frame frame, long airTime) {
    this.medium = medium;
    this.sender = sender;
    this.frame = frame;
    start = medium.scheduler.now();
    end = start + airTime;
    addressee = frame.header().receiver();
    broadcast = addressee.isGroup();
    noisy = medium.propagation.isNoisy();
    reservation = frame.header().duration() * 1000L;
    reached = medium.propagation.reached(sender.station.node, start);
  }

  void start() {
    for (int node : reached) {
      medium.radios[node].signalStarts(this);
    }
    medium.scheduler.atStartOf(end, this);
  }

  boolean isFor(Station station) {
    return broadcast || station.owns(addressee);
  }

  boolean isDamagedAt(int node) {
    return noisy && medium.propagation.damages(sender.station.node, node, end);
  }

  @Override
  public void run() {
    boolean collided = false;
    resume(sender);
    for (int node : reached) {
      DcfRadio radio = medium.radios[node];
      if (!radio.signalEnds(this) && !collided) {
        collided = isFor(radio.station);
      }
      resume(radio);
    }
    if (collided) {
      medium.tap.collision();
    }
    if (contention != null) {
      contention.schedule();
    }
    sender.station.sent(frame);
  }

  private void resume(DcfRadio radio) {
    if (radio.resumes(end)) {
      if (contention == null) {
        contention = new Contention(medium.scheduler, reached.length + 1);
      }
      contention.add(radio);
    }
  }
}
