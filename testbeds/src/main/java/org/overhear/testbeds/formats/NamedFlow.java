package org.overhear.testbeds.formats;

import org.overhear.testbeds.input.Place;

/**
 * A flow as it was written, before its ends are looked up.
 *
 * @param rate packets a second
 * @param size bytes of UDP payload
 */
public record NamedFlow(
    Place place, String from, String to, long start, long stop, double rate, int size) {
  /** The stop of a flow that lasts as long as the run. */
  public static final long NEVER = Long.MAX_VALUE;
}
