package org.overhear.core.mac;

import org.jspecify.annotations.Nullable;
import org.overhear.wire.link.MacAddress;

/** One frame on the shared medium. Its end is one event, however many radios it reached. */
final class Transmission implements Runnable {
  final Frame frame;
  final long start;
  final long end;
  final MacAddress addressee;

  /** How long after its end the frame reserves the medium. */
  final long reservation;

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
    reservation = frame.header().duration() * 1000L;
    reached = medium.propagation.reached(sender.station.node, start);
  }

  void start() {
    for (int node : reached) {
      medium.radios[node].signalStarts(this);
    }
    medium.scheduler.atStartOf(end, this);
  }

  boolean isDamagedAt(int node) {
    return medium.propagation.damages(sender.station.node, node, end);
  }

  @Override
  public void run() {
    boolean collided = false;
    resume(sender);
    for (int node : reached) {
      DcfRadio radio = medium.radios[node];
      if (!radio.signalEnds(this) && !collided) {
        collided = addressee.isGroup() || radio.station.owns(addressee);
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
