package org.overhear.testbeds.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.config.NamingConvention;
import io.micrometer.core.instrument.distribution.HistogramSnapshot;
import io.micrometer.core.instrument.distribution.ValueAtPercentile;
import io.micrometer.prometheusmetrics.PrometheusNamingConvention;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.snapshots.CounterSnapshot;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot;
import io.prometheus.metrics.model.snapshots.Labels;
import io.prometheus.metrics.model.snapshots.MetricSnapshot;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import io.prometheus.metrics.model.snapshots.PrometheusNaming;
import io.prometheus.metrics.model.snapshots.Quantiles;
import io.prometheus.metrics.model.snapshots.SummarySnapshot;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.overhear.core.run.Emulation;
import org.overhear.testbeds.output.Csv;

/** A run's Micrometer meters, as Prometheus text or as a table over virtual time. */
public final class MeterExport {
  private static final NamingConvention NAMING = new PrometheusNamingConvention();

  private MeterExport() {}

  /** The meters as they stand, in Prometheus's text exposition format. */
  public static String prometheus(MeterRegistry registry) {
    MetricSnapshots.Builder families = MetricSnapshots.builder();
    byName(registry).forEach((name, meters) -> families.metricSnapshot(family(name, meters)));
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try {
      PrometheusTextFormatWriter.create().write(text, families.build());
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString(UTF_8);
  }

  /**
   * Advances a run to its end, and reads every meter after each {@code interval} and at the end.
   *
   * @return CSV with the columns time_s, meter, tag and value
   */
  public static String timeSeries(Emulation emulation, long duration, long interval) {
    Csv csv = new Csv(List.of("time_s", "meter", "tag", "value"));
    for (long time = 0; time < duration; ) {
      time += Math.min(interval, duration - time);
      emulation.advanceTo(time);
      BigDecimal seconds = BigDecimal.valueOf(time, 9);
      byName(emulation.registry())
          .forEach((name, meters) -> meters.forEach(meter -> sample(csv, seconds, name, meter)));
    }
    return csv.text();
  }

  private static void sample(Csv csv, BigDecimal seconds, String name, Meter meter) {
    if (meter instanceof DistributionSummary summary) {
      csv.row(List.of(seconds, name + "_count", tagOf(meter), summary.count()));
      csv.row(List.of(seconds, name + "_sum", tagOf(meter), summary.totalAmount()));
    } else {
      csv.row(List.of(seconds, name, tagOf(meter), valueOf(meter)));
    }
  }

  private static SortedMap<String, List<Meter>> byName(MeterRegistry registry) {
    return registry.getMeters().stream()
        .sorted(Comparator.comparing(MeterExport::tagOf))
        .collect(Collectors.groupingBy(MeterExport::nameOf, TreeMap::new, Collectors.toList()));
  }

  private static String nameOf(Meter meter) {
    return PrometheusNaming.prometheusName(meter.getId().getConventionName(NAMING));
  }

  private static String tagOf(Meter meter) {
    return meter.getId().getTags().stream()
        .map(tag -> tag.getValue())
        .collect(Collectors.joining(" "));
  }

  private static double valueOf(Meter meter) {
    return meter.measure().iterator().next().getValue();
  }

  private static Labels labelsOf(Meter meter) {
    List<String> pairs = new ArrayList<>();
    meter
        .getId()
        .getConventionTags(NAMING)
        .forEach(tag -> pairs.addAll(List.of(tag.getKey(), tag.getValue())));
    return Labels.of(pairs.toArray(String[]::new));
  }

  private static MetricSnapshot family(String name, List<Meter> meters) {
    return switch (meters.get(0).getId().getType()) {
      case COUNTER -> {
        CounterSnapshot.Builder family = CounterSnapshot.builder().name(name);
        meters.forEach(
            meter ->
                family.dataPoint(
                    CounterSnapshot.CounterDataPointSnapshot.builder()
                        .labels(labelsOf(meter))
                        .value(valueOf(meter))
                        .build()));
        yield family.build();
      }
      case DISTRIBUTION_SUMMARY -> {
        SummarySnapshot.Builder family = SummarySnapshot.builder().name(name);
        meters.forEach(meter -> family.dataPoint(summaryOf((DistributionSummary) meter)));
        yield family.build();
      }
      default -> {
        GaugeSnapshot.Builder family = GaugeSnapshot.builder().name(name);
        meters.forEach(
            meter ->
                family.dataPoint(
                    GaugeSnapshot.GaugeDataPointSnapshot.builder()
                        .labels(labelsOf(meter))
                        .value(valueOf(meter))
                        .build()));
        yield family.build();
      }
    };
  }

  private static SummarySnapshot.SummaryDataPointSnapshot summaryOf(DistributionSummary summary) {
    HistogramSnapshot histogram = summary.takeSnapshot();
    Quantiles.Builder quantiles = Quantiles.builder();
    for (ValueAtPercentile percentile : histogram.percentileValues()) {
      quantiles.quantile(
          percentile.percentile(), histogram.count() == 0 ? Double.NaN : percentile.value());
    }
    return SummarySnapshot.SummaryDataPointSnapshot.builder()
        .labels(labelsOf(summary))
        .count(histogram.count())
        .sum(histogram.total())
        .quantiles(quantiles.build())
        .build();
  }
}
