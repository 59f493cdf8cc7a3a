package org.overhear.testbeds.study;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.overhear.testbeds.command.PluginOption;
import org.overhear.testbeds.input.Words;
import org.overhear.testbeds.output.Json;
import org.overhear.testbeds.output.Terminal;

/** Carries out a study in a folder: runs what is missing there, then collects the results. */
public final class Sweep {
  final Folder folder;
  final List<Job> jobs = new ArrayList<>();
  private final Study study;
  private final Variants variants;
  private final Terminal terminal;

  /** Refuses a study that has a mistake, before anything is written. */
  public Sweep(Study study, PluginOption plugins, Path out, Terminal terminal) {
    this.study = study;
    this.terminal = terminal;
    folder = new Folder(out);
    variants = new Variants(study, plugins, terminal);
    // Seed by seed, so that the work done so far is a fair sample of the work left.
    study.seeds.forEach(
        seed ->
            study.combinations.forEach(combination -> jobs.add(variants.job(combination, seed))));
  }

  /** Runs on this host. */
  public Outcome complete(int threads) throws IOException, InterruptedException {
    return complete(new LocalRunner(threads, terminal));
  }

  Outcome complete(Runner runner) throws IOException, InterruptedException {
    try (FileChannel unused = folder.lock()) {
      folder.record(folder.check(variants.inputs()));
      List<Job> missing = jobs.stream().filter(job -> !folder.isFinished(job)).toList();
      if (missing.size() < jobs.size()) {
        String kept = Words.count(jobs.size() - missing.size(), "finished run");
        terminal.say("Keeping " + kept + " of " + jobs.size() + ".");
      }
      for (Job job : missing) {
        folder.forgetFailure(job);
      }
      runner.run(this, missing);
      return new Collector(study, variants, folder, terminal).collect();
    }
  }

  /** Does one Slurm task's share, and tells whether all of it succeeded. */
  boolean completeTask(int task, int threads) throws InterruptedException {
    folder.check(variants.inputs());
    List<Job> share =
        SlurmRunner.jobsOfTask(this, task).stream().filter(job -> !folder.isFinished(job)).toList();
    new LocalRunner(threads, terminal).run(this, share);
    return share.stream().allMatch(folder::isFinished);
  }

  /** Saves a job's result or its failure. Any thread may call this. */
  void attempt(Job job) {
    String result;
    try {
      result = Json.line(variants.run(job));
    } catch (Throwable failure) {
      // A plug-in can throw anything: other JVM languages do not check exceptions.
      folder.saveFailure(job, variants.explain(failure));
      return;
    }
    folder.saveResult(job, result);
  }
}
