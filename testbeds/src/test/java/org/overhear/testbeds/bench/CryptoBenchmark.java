package org.overhear.testbeds.bench;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.overhear.crypto.CryptoSettings;
import org.overhear.crypto.KeyAuthority;
import org.overhear.crypto.Keyring;
import org.overhear.protocols.run.Catalogue;
import org.overhear.protocols.run.Experiment;
import org.overhear.protocols.run.Run;
import org.overhear.testbeds.Outside;
import org.overhear.testbeds.scenario.ScenarioSource;

/**
 * Times monitored link state in its paper's setting: with fast signatures against a budget, and
 * with real ones against what they cost alone. Arguments are overrides, as for {@code --set}. Times
 * are the whole process's CPU, compiler and collector included.
 */
public final class CryptoBenchmark {
  private static final double FAST_BUDGET_SECONDS = 10;
  private static final double REAL_BUDGET = 1.3;
  private static final int SAMPLES = 20_000;

  /** About the length of what a stamp signs. */
  private static final int MESSAGE_LENGTH = 80;

  private CryptoBenchmark() {}

  private record Timed(double seconds, long signatures, long verifications) {}

  public static void main(String[] overrides) {
    Timed fast = run(experiment(overrides, "fast"));
    print(
        "fast: %.1f s of CPU, %.2f of the %.0f s allowed",
        fast.seconds(), fast.seconds() / FAST_BUDGET_SECONDS, FAST_BUDGET_SECONDS);

    Experiment experiment = experiment(overrides, "real");
    Timed real = run(experiment);
    double alone = costAlone(real, experiment.crypto(), experiment.network().names().size());
    print(
        "real: %.1f s of CPU, %.2f times the %.1f s that its %,d signatures and %,d distinct verifications take alone (%.1f allowed)",
        real.seconds(),
        real.seconds() / alone,
        alone,
        real.signatures(),
        real.verifications(),
        REAL_BUDGET);
  }

  private static Experiment experiment(String[] overrides, String mode) {
    Path file = Outside.root().resolve("examples/monitored-link-state.yaml");
    ScenarioSource source = ScenarioSource.load(file, Catalogue.builtIn());
    for (String override : overrides) {
      source = source.set(override);
    }
    return source.set("crypto.mode=" + mode).resolve(1).experiment();
  }

  private static Timed run(Experiment experiment) {
    double start = cpuSeconds();
    try (Run run = new Run(experiment, List.of())) {
      run.emulation().advanceTo(experiment.network().duration());
      KeyAuthority authority = run.deployment().authority();
      return new Timed(
          cpuSeconds() - start, authority.usage().signs(), authority.distinctVerifications());
    }
  }

  /** Measured after the run, when the code is compiled, so that the yardstick is not padded. */
  private static double costAlone(Timed run, CryptoSettings settings, int nodes) {
    KeyAuthority authority = new KeyAuthority(settings, 1, owner -> true);
    List<Keyring> keys = new ArrayList<>();
    for (int node = 0; node < nodes; node++) {
      keys.add(authority.keyring(node, nanos -> {}));
      keys.get(node).verify(node, message(-1), keys.get(node).sign(message(-1)));
    }
    List<byte[]> signatures = new ArrayList<>();
    double start = cpuSeconds();
    for (int i = 0; i < SAMPLES; i++) {
      signatures.add(keys.get(i % nodes).sign(message(i)));
    }
    double signed = cpuSeconds();
    for (int i = 0; i < SAMPLES; i++) {
      if (!keys.get(0).verify(i % nodes, message(i), signatures.get(i))) {
        throw new IllegalStateException("a good signature was refused");
      }
    }
    double verified = cpuSeconds();
    return ((signed - start) * run.signatures() + (verified - signed) * run.verifications())
        / SAMPLES;
  }

  private static byte[] message(int number) {
    return ByteBuffer.allocate(MESSAGE_LENGTH).putInt(number).array();
  }

  private static double cpuSeconds() {
    return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime()
        / 1e9;
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
