package org.overhear.core.mac;

/** A radio that never waits for another, and whose frames take time but never collide. */
final class IdealRadio implements Radio {
  private final Medium medium;
  private final Station station;

  IdealRadio(Medium medium, Station station) {
    this.medium = medium;
    this.station = station;
  }

  @Override
  public void request(boolean rushed) {
    medium.scheduler.at(
        medium.scheduler.now() + (rushed ? Timing.PIFS : Timing.DIFS), station::granted);
  }

  @Override
  public void transmit(Frame frame, long airTime) {
    long now = medium.scheduler.now();
    int[] reached = medium.propagation.reached(station.node, now);
    medium.scheduler.atStartOf(
        now + airTime,
        () -> {
          for (int receiver : reached) {
            if (!medium.propagation.damages(station.node, receiver, now + airTime)) {
              medium.cards[receiver].receive(frame);
            }
          }
          station.sent(frame);
        });
  }

  @Override
  public void backOff(boolean retrying) {}

  @Override
  public boolean isReserved() {
    return false;
  }

  @Override
  public void reset() {}
}
