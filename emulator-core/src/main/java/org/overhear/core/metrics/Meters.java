package org.overhear.core.metrics;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MockClock;
import io.micrometer.core.instrument.distribution.HistogramSnapshot;
import io.micrometer.core.instrument.simple.SimpleConfig;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.SortedMap;
import java.util.TreeMap;
import org.overhear.core.metrics.Measurements.Spread;
import org.overhear.core.node.Event;
import org.overhear.core.observe.Observer;

/** One run's meter registry, and the meters that nodes feed by reporting events. */
public final class Meters implements Observer {
  // A clock that stands still, so that no histogram forgets its samples as host time passes.
  private final MeterRegistry registry =
      new SimpleMeterRegistry(SimpleConfig.DEFAULT, new MockClock());
  private final SortedMap<String, Counter> counters = new TreeMap<>();
  private final SortedMap<String, Histogram> timings = new TreeMap<>();

  /** A number that Micrometer reads on demand. One thread owns it, so adding needs no atomics. */
  public static final class Tally {
    private long value;

    public void add(long amount) {
      value += amount;
    }

    public long value() {
      return value;
    }
  }

  /** A distribution of times. */
  public record Histogram(DistributionSummary milliseconds) {
    public void add(long nanos) {
      // The histogram spans a bounded ratio of values, so anything under a microsecond is zero.
      milliseconds.record(nanos < 1000 ? 0 : nanos / 1e6);
    }

    public Spread spread() {
      HistogramSnapshot all = milliseconds.takeSnapshot();
      return all.count() == 0
          ? new Spread(0, Double.NaN, Double.NaN, Double.NaN)
          : new Spread(
              all.count(),
              all.mean(),
              all.percentileValues()[0].value(),
              all.percentileValues()[1].value());
    }
  }

  public MeterRegistry registry() {
    return registry;
  }

  /** A tally that only rises. The caller keeps it; Micrometer holds it weakly. */
  public Tally counter(String name, String... tags) {
    Tally tally = new Tally();
    FunctionCounter.builder("overhear." + name, tally, Tally::value).tags(tags).register(registry);
    return tally;
  }

  /** A tally that may also fall. */
  public Tally gauge(String name, String... tags) {
    Tally tally = new Tally();
    Gauge.builder("overhear." + name, tally, Tally::value).tags(tags).register(registry);
    return tally;
  }

  public Histogram histogram(String name, String... tags) {
    return new Histogram(
        DistributionSummary.builder("overhear." + name)
            .tags(tags)
            .baseUnit("milliseconds")
            .publishPercentiles(0.5, 0.99)
            .percentilePrecision(3)
            .distributionStatisticBufferLength(1)
            .register(registry));
  }

  @Override
  public void reported(long time, int node, Event event) {
    if (event instanceof Event.Count count) {
      counters
          .computeIfAbsent(count.name(), name -> registry.counter("overhear.count", "name", name))
          .increment((double) count.amount());
    } else if (event instanceof Event.Timing timing) {
      timings
          .computeIfAbsent(timing.name(), name -> histogram("timing", "name", name))
          .add(timing.nanos());
    }
  }

  public SortedMap<String, Long> counts() {
    SortedMap<String, Long> counts = new TreeMap<>();
    counters.forEach((name, counter) -> counts.put(name, (long) counter.count()));
    return counts;
  }

  public SortedMap<String, Spread> timings() {
    SortedMap<String, Spread> spreads = new TreeMap<>();
    timings.forEach((name, histogram) -> spreads.put(name, histogram.spread()));
    return spreads;
  }
}
