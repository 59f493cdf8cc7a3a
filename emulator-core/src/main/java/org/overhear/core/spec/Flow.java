package org.overhear.core.spec;

/**
 * Constant-rate UDP traffic.
 *
 * @param rate packets a second
 * @param size bytes of UDP payload
 */
public record Flow(int from, int to, long start, long stop, double rate, int size) {
  /** When packet {@code k} leaves, provided that is before {@link #stop}. */
  public long departure(long k) {
    return start + (long) Math.min(Math.rint(k * 1e9 / rate), 0x1p62);
  }
}
