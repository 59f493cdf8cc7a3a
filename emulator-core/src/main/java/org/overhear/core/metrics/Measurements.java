package org.overhear.core.metrics;

import java.util.List;
import java.util.SortedMap;

/**
 * What the emulator measured. A figure that does not exist is NaN.
 *
 * @param control routing packets by type, each counted once per hop
 * @param counters the sums of the nodes' {@code Event.Count}s
 * @param timings the nodes' {@code Event.Timing}s
 */
public record Measurements(
    String fingerprint,
    Data data,
    List<FlowCount> flows,
    SortedMap<String, Volume> control,
    Mac mac,
    SortedMap<String, Long> counters,
    SortedMap<String, Spread> timings) {

  /** The fates of data packets. Each has exactly one, so all but the duplicates sum to sent. */
  public record Data(
      long sent,
      long delivered,
      long duplicates,
      long inFlight,
      SortedMap<String, Long> dropped,
      long deliveredBytes,
      Spread delay) {
    public double deliveryRatio() {
      return (double) delivered / sent;
    }
  }

  /** One flow's share. */
  public record FlowCount(long sent, long delivered, double meanHops) {}

  /**
   * Packets of one type.
   *
   * @param bytes of the messages alone, without IP and UDP headers
   */
  public record Volume(long packets, long bytes, long ipBytes) {}

  /** All frames, retries included. Bytes are as captured, without the radiotap header. */
  public record Mac(long frames, long bytes, long rts, long cts, long ack, long collisions) {}

  /** A distribution of times in milliseconds. Percentiles are good to three digits. */
  public record Spread(long count, double mean, double median, double p99) {}
}
