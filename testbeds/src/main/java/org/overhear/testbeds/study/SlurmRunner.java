package org.overhear.testbeds.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.overhear.testbeds.input.BadInput;
import org.overhear.testbeds.input.Words;
import org.overhear.testbeds.output.Terminal;
import org.overhear.testbeds.slurm.Slurm;

/**
 * Runs jobs as a Slurm array. Each task is this same command with {@code --task}, and leaves its
 * results in the shared folder. Whatever is missing afterwards goes into another array.
 *
 * @param arguments the command line, from {@code sweep} on
 * @param atOnce how many tasks may run at a time, or 0 to leave it to Slurm
 */
record SlurmRunner(
    Slurm slurm, List<String> arguments, int mostTasks, int atOnce, Terminal terminal)
    implements Runner {
  private static final int ATTEMPTS = 3;
  private static final long FIRST_POLL_MILLIS = 250;
  private static final long SLOWEST_POLL_MILLIS = 20_000;
  private static final int POLLS_BEFORE_GIVING_UP = 8;

  /** Line i has the ids of task i's jobs. */
  private static final String TASKS = "slurm/tasks.txt";

  private static final String SCRIPT = "slurm/task.sh";
  private static final String CURRENT_JOB = "slurm/job.txt";

  static List<Job> jobsOfTask(Sweep sweep, int task) {
    String line =
        Folder.read(sweep.folder.path.resolve(TASKS))
            .orElse("")
            .lines()
            .skip(task)
            .findFirst()
            .orElse("");
    Set<String> ids = Set.copyOf(List.of(line.split(" ")));
    return sweep.jobs.stream().filter(job -> ids.contains(job.id())).toList();
  }

  @Override
  public void run(Sweep sweep, List<Job> jobs) throws IOException, InterruptedException {
    Folder folder = sweep.folder;
    Optional<String> earlier = Folder.read(folder.path.resolve(CURRENT_JOB));
    if (earlier.isPresent()) {
      terminal.say(
          "Waiting for Slurm job " + earlier.get() + ", which this sweep submitted earlier.");
      await(earlier.get(), folder, jobs);
    }
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      List<Job> missing = jobs.stream().filter(job -> !folder.isFinished(job)).toList();
      if (missing.isEmpty()) {
        return;
      }
      String job = submit(folder, missing);
      terminal.say(
          (attempt == 0 ? "Submitted " : "Resubmitted ")
              + Words.count(missing.size(), "run")
              + " as Slurm job "
              + job
              + ". It goes on if you stop this command; run the command again to collect the results.");
      await(job, folder, missing);
    }
  }

  private String submit(Folder folder, List<Job> jobs) {
    int tasks = Math.min(mostTasks, jobs.size());
    folder.write(
        TASKS,
        IntStream.range(0, tasks)
            .mapToObj(task -> jobs.subList(share(jobs, task, tasks), share(jobs, task + 1, tasks)))
            .map(share -> share.stream().map(Job::id).collect(Collectors.joining(" ", "", "\n")))
            .collect(Collectors.joining()));
    folder.write(SCRIPT, script());
    Path script = folder.path.toAbsolutePath().resolve(SCRIPT);
    String job =
        slurm.submit(
            script,
            "0-" + (tasks - 1) + (atOnce > 0 ? "%" + atOnce : ""),
            script.resolveSibling(""));
    folder.write(CURRENT_JOB, job);
    return job;
  }

  private static int share(List<Job> jobs, int task, int tasks) {
    return (int) ((long) jobs.size() * task / tasks);
  }

  private String script() {
    List<String> command =
        new ArrayList<>(List.of("-XX:+UseSerialGC", "-cp", System.getProperty("java.class.path")));
    command.add("org.overhear.testbeds.cli.Main");
    command.add(arguments.get(0));
    return """
        #!/bin/sh
        cd %s || exit 1
        java=%s
        [ -x "$java" ] || java=java
        exec "$java" %s --task "$SLURM_ARRAY_TASK_ID" %s
        """
        .formatted(
            Shell.line(List.of(Path.of("").toAbsolutePath().toString())),
            Shell.line(List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString())),
            Shell.line(command),
            Shell.line(arguments.subList(1, arguments.size())));
  }

  private void await(String job, Folder folder, List<Job> jobs)
      throws IOException, InterruptedException {
    List<Job> missing = new ArrayList<>(jobs);
    int unanswered = 0;
    try (RunProgress progress = new RunProgress(terminal, jobs.size())) {
      // A controller serves a whole cluster, so it is asked ever less often.
      for (long pause = FIRST_POLL_MILLIS; ; pause = Math.min(SLOWEST_POLL_MILLIS, pause * 6 / 5)) {
        try {
          if (!slurm.isActive(job)) {
            break;
          }
          unanswered = 0;
        } catch (BadInput noAnswer) {
          if (++unanswered == POLLS_BEFORE_GIVING_UP) {
            throw noAnswer;
          }
        }
        Thread.sleep(pause);
        int before = missing.size();
        missing.removeIf(folder::isFinished);
        progress.add(before - missing.size());
      }
    }
    Files.delete(folder.path.resolve(CURRENT_JOB));
  }
}
