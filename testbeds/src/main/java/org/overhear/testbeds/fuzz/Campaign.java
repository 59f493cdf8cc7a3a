package org.overhear.testbeds.fuzz;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.DoubleConsumer;
import org.overhear.testbeds.fuzz.engine.Finding;
import org.overhear.testbeds.fuzz.engine.Pulse;
import org.overhear.testbeds.fuzz.engine.Target;
import org.overhear.testbeds.input.BadInput;

/**
 * Gives each target a round in turn, on a thread that is watched for hangs. What a target tries
 * depends on the seed alone; the clock only says how far it gets.
 */
final class Campaign {
  private static final long WATCH_MILLIS = 100;

  private final List<Target> targets;
  private final Duration time;
  private final long maxRounds;
  private final Duration patience;
  private final long started = System.nanoTime();
  private final Pulse pulse = new Pulse();
  private final List<Finding> findings = new CopyOnWriteArrayList<>();
  private final Map<String, Long> executions = new ConcurrentHashMap<>();
  private volatile Target current;

  /** An input hangs if it takes more than {@code patience} of processor time. */
  Campaign(List<Target> targets, Duration time, long maxRounds, Duration patience) {
    this.targets = targets;
    this.time = time;
    this.maxRounds = maxRounds;
    this.patience = patience;
    current = targets.get(0);
  }

  /** Runs to the end. A hang ends it early, since a thread cannot be stopped. */
  List<Finding> run(DoubleConsumer progress) throws InterruptedException {
    FutureTask<Boolean> work = new FutureTask<>(this::work, true);
    Thread worker = new Thread(work, "fuzzer");
    worker.setDaemon(true);
    worker.start();
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long beats = -1;
    long lastSeenAlive = 0;
    while (!isDone(work)) {
      long used = threads.getThreadCpuTime(worker.getId());
      if (pulse.beats() != beats) {
        beats = pulse.beats();
        lastSeenAlive = used;
      } else if (used - lastSeenAlive > patience.toNanos()) {
        findings.add(current.stuck("it hangs on one input"));
        break;
      }
      progress.accept(Math.min(1, share()));
    }
    return List.copyOf(findings);
  }

  private static boolean isDone(FutureTask<Boolean> work) throws InterruptedException {
    try {
      return work.get(WATCH_MILLIS, TimeUnit.MILLISECONDS);
    } catch (TimeoutException notYet) {
      return false;
    } catch (ExecutionException e) {
      throw e.getCause() instanceof BadInput refusal
          ? refusal
          : new IllegalStateException("the fuzzer failed", e.getCause());
    }
  }

  /** A target with a finding is left alone, as it would find the same again. */
  private void work() {
    List<Target> sound = new ArrayList<>(targets);
    for (long round = 0; round < maxRounds && !sound.isEmpty(); round++) {
      for (Target target : List.copyOf(sound)) {
        if (round > 0 && share() >= 1) {
          return;
        }
        current = target;
        long before = pulse.executions();
        target
            .round(pulse)
            .ifPresent(
                finding -> {
                  findings.add(finding);
                  sound.remove(target);
                });
        executions.merge(target.name(), pulse.executions() - before, Long::sum);
      }
    }
  }

  private double share() {
    return (double) (System.nanoTime() - started) / time.toNanos();
  }

  long executions() {
    return pulse.executions();
  }

  long executions(Target target) {
    return executions.getOrDefault(target.name(), 0L);
  }
}
