package org.overhear.testbeds.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import org.overhear.core.mac.Frame;
import org.overhear.core.observe.DataPacket;
import org.overhear.core.observe.Observer;
import org.overhear.core.spec.NetworkSpec;

/** Traffic in equal periods of a run. A packet counts in the period in which it was sent. */
final class TimeSeries implements Observer {
  private static final int PERIODS = 50;

  private final NetworkSpec network;
  private final long[] sent = new long[PERIODS];
  private final long[] delivered = new long[PERIODS];
  private final long[] delayNanos = new long[PERIODS];
  private final long[] deliveredBytes = new long[PERIODS];
  private final long[] frameBytes = new long[PERIODS];

  TimeSeries(NetworkSpec network) {
    this.network = network;
  }

  /** Which of {@code parts} equal parts of a run holds {@code time}. */
  static int part(long time, long duration, int parts) {
    return (int) Math.min(parts - 1, (double) time * parts / duration);
  }

  private int period(long time) {
    return part(time, network.duration(), PERIODS);
  }

  @Override
  public void transmitted(long time, int node, Frame frame, double bitsPerSecond) {
    frameBytes[period(time)] += frame.bytes().length();
  }

  @Override
  public void originated(long time, DataPacket packet) {
    sent[period(time)]++;
  }

  @Override
  public void delivered(long time, DataPacket packet) {
    int period = period(packet.sentAt());
    delivered[period]++;
    delayNanos[period] += time - packet.sentAt();
    deliveredBytes[period] += network.flows().get(packet.flow()).size();
  }

  void writeTo(ObjectNode series) {
    write(series.putArray("sent"), sent);
    write(series.putArray("delivered"), delivered);
    write(series.putArray("delayNanos"), delayNanos);
    write(series.putArray("deliveredBytes"), deliveredBytes);
    write(series.putArray("frameBytes"), frameBytes);
  }

  private static void write(ArrayNode array, long[] values) {
    Arrays.stream(values).forEach(array::add);
  }
}
