package org.overhear.testbeds.fuzz.parser;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.overhear.core.spec.Addresses;
import org.overhear.core.time.RandomStream;
import org.overhear.testbeds.fuzz.engine.Finding;
import org.overhear.testbeds.fuzz.engine.Mutator;
import org.overhear.testbeds.fuzz.engine.Pulse;
import org.overhear.testbeds.fuzz.engine.Shrinker;
import org.overhear.testbeds.fuzz.engine.Target;
import org.overhear.testbeds.fuzz.engine.Violation;
import org.overhear.wire.Bytes;

/** Fuzzes a parser. An input that is treated in a new way is kept, and mutated in its turn. */
public final class ParserTarget implements Target {
  private static final int PARENTS_OF_A_ROUND = 200;
  private static final int MUTANTS_OF_A_PARENT = 20;
  private static final int MAX_KEPT = 400;
  private static final int MAX_KEPT_LENGTH = 600;

  /** The bound on allocation: a few objects for each byte, and room for fixed buffers. */
  private static final long ALLOCATION_PER_BYTE = 400;

  private static final long ALLOCATION_FIXED = 32_000;

  private final Parser parser;
  private final Mutator mutator;
  private final ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
  private final List<Bytes> seeds = new ArrayList<>();
  private final List<Bytes> kept = new ArrayList<>();
  private final Set<Integer> outcomes = new HashSet<>();
  private volatile Bytes current = Bytes.EMPTY;

  public ParserTarget(Parser parser, long seed) {
    this.parser = parser;
    mutator =
        new Mutator(
            new RandomStream(seed, parser.name()),
            IntStream.range(0, 4).mapToObj(Addresses::of).toList());
  }

  @Override
  public String name() {
    return parser.name();
  }

  @Override
  public Optional<Finding> round(Pulse pulse) {
    if (seeds.isEmpty()) {
      seeds.addAll(parser.seeds(mutator));
    }
    try {
      for (int parent = 0; parent < PARENTS_OF_A_ROUND; parent++) {
        current = mutator.pick(kept.isEmpty() || mutator.oneIn(2) ? seeds : kept);
        Supplier<Bytes> mutants = parser.mutants(current, mutator);
        for (int i = 0; i < MUTANTS_OF_A_PARENT; i++) {
          pulse.execution();
          attempt(mutants.get());
        }
      }
      return Optional.empty();
    } catch (RuntimeException | AssertionError | StackOverflowError | OutOfMemoryError thrown) {
      return Optional.of(minimised(thrown, pulse));
    }
  }

  private void attempt(Bytes input) {
    current = input;
    int outcome = check(input);
    if (kept.size() < MAX_KEPT && input.length() <= MAX_KEPT_LENGTH && outcomes.add(outcome)) {
      kept.add(input);
    }
  }

  /** Checks an input, and that the memory that it takes is linear in its length. */
  private int check(Bytes input) {
    long allowed = ALLOCATION_FIXED + ALLOCATION_PER_BYTE * input.length();
    // A first excess may be classes that are being loaded.
    for (int attempt = 0; attempt < 2; attempt++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      int outcome = parser.check(input);
      if (threads.getCurrentThreadAllocatedBytes() - before <= allowed) {
        return outcome;
      }
    }
    throw new Violation("parsing " + input.length() + " bytes allocates more than " + allowed);
  }

  private Finding minimised(Throwable first, Pulse pulse) {
    String identity = Finding.identity(first);
    Bytes found = current;
    List<Integer> least =
        Shrinker.shrink(
            IntStream.range(0, found.length()).mapToObj(found::u8).toList(),
            candidate -> {
              pulse.beat();
              Throwable thrown = failure(join(candidate));
              return thrown != null && Finding.identity(thrown).equals(identity);
            });
    current = join(least);
    Throwable thrown = failure(current);
    return stuck(Finding.describe(thrown == null ? first : thrown));
  }

  private @Nullable Throwable failure(Bytes input) {
    try {
      current = input;
      check(input);
      return null;
    } catch (RuntimeException | AssertionError | StackOverflowError | OutOfMemoryError thrown) {
      return thrown;
    }
  }

  private static Bytes join(List<Integer> bytes) {
    return Bytes.build(bytes.size(), out -> bytes.forEach(out::writeByte));
  }

  @Override
  public Finding stuck(String problem) {
    return new Finding(name(), problem, "pcap", parser.asCapture(current));
  }

  @Override
  public List<Bytes> corpus() {
    List<Bytes> all = new ArrayList<>(seeds);
    all.addAll(kept);
    return all;
  }
}
