package org.overhear.testbeds.input;

import java.util.Locale;

/** How much input is accepted. Each limit is reached within seconds and 512 MB of heap. */
public final class Limits {
  public static final int YAML_BYTES = 16_000_000;

  /** For graph and traffic files, after decompression. */
  public static final int FILE_BYTES = 64_000_000;

  /** Movement files may be larger, because they are read a line at a time. */
  public static final int MOVEMENT_BYTES = 512_000_000;

  public static final int LINE_CHARACTERS = 4_000_000;

  /** In an edge list or a traffic file. */
  public static final int ROWS = 3_000_000;

  public static final int NESTING = 64;
  public static final int ALIASES = 10_000;

  /** In one YAML file, with its aliases written out. */
  public static final int YAML_VALUES = 1_000_000;

  public static final int NODES = 100_000;
  public static final int EDGES = 1_000_000;

  /** Pairs of nodes in range of each other at time 0. */
  public static final int RADIO_LINKS = 20_000_000;

  public static final int WAYPOINTS = 4_000_000;
  public static final int FLOWS = 100_000;
  public static final int PACKETS_PER_SECOND = 1_000_000;
  public static final int PACKETS = 100_000_000;
  public static final int QUEUE_PACKETS = 10_000;

  /** The most that fits in an IPv4 packet after the IP and UDP headers. */
  public static final int PAYLOAD_BYTES = 65_507;

  public static final long NANOSECONDS = 10_000_000_000_000_000L;
  public static final double METRES = 1e8;

  private Limits() {}

  /** Refuses a count of {@code things} that is above its limit. */
  public static void check(long count, long limit, String things, Place place) {
    if (count > limit) {
      throw place.bad(
          String.format(Locale.ROOT, "more than the limit of %,d %s. Use fewer.", limit, things));
    }
  }
}
