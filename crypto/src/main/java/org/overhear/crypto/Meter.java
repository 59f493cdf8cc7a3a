package org.overhear.crypto;

/** Counts a run's operations. Each method returns the nanoseconds that its operation takes. */
final class Meter {
  private final CostTable costs;
  private long signs;
  private long verifies;
  private long macs;
  private long busyNanos;

  Meter(CostTable costs) {
    this.costs = costs;
  }

  long sign() {
    signs++;
    return busy(costs.sign().toNanos());
  }

  long verify() {
    verifies++;
    return busy(costs.verify().toNanos());
  }

  long mac() {
    macs++;
    return busy(costs.mac().toNanos());
  }

  long hashes(int count) {
    return busy(count * costs.hash().toNanos());
  }

  long sessionKey() {
    return busy(costs.sessionKey().toNanos());
  }

  long cipher(int bytes) {
    return busy(bytes * costs.cipher().toNanos() / 1000);
  }

  Usage usage() {
    return new Usage(signs, verifies, macs, busyNanos);
  }

  private long busy(long nanos) {
    busyNanos += nanos;
    return nanos;
  }
}
