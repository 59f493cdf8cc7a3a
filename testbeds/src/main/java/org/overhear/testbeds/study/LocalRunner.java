package org.overhear.testbeds.study;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.overhear.testbeds.output.Terminal;

/** Runs jobs on threads of this process, where they share compiled code and parsed files. */
record LocalRunner(int threads, Terminal terminal) implements Runner {
  @Override
  public void run(Sweep sweep, List<Job> jobs) throws InterruptedException {
    ExecutorService pool = Executors.newFixedThreadPool(threads);

    try (RunProgress progress = new RunProgress(terminal, jobs.size())) {
      List<? extends Future<?>> underWay =
          jobs.stream()
              .map(
                  job ->
                      pool.submit(
                          () -> {
                            sweep.attempt(job);
                            progress.add(1);
                          }))
              .toList();
      for (Future<?> job : underWay) {
        job.get();
      }
    } catch (ExecutionException cannotSave) {
      throw cannotSave.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(cannotSave);
    } finally {
      pool.shutdownNow();
    }
  }
}
