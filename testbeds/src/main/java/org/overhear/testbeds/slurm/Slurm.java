package org.overhear.testbeds.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.overhear.testbeds.input.BadInput;

/** The sbatch and squeue on the user's PATH. */
public final class Slurm {
  /** What {@code --parsable} prints: the job and, in a federation, its cluster. */
  private static final Pattern SUBMITTED = Pattern.compile("(?m)^\\d+(;\\S+)?$");

  private record Reply(int status, String text) {}

  private final List<String> userOptions;

  /** The user's options follow ours on sbatch's command line, and so take precedence. */
  public Slurm(List<String> userOptions) {
    this.userOptions = List.copyOf(userOptions);
  }

  /**
   * Submits a script as an array.
   *
   * @param indices in sbatch's notation, such as {@code 0-9%2}
   * @param logs the directory for the tasks' output
   * @return the job's id
   */
  public String submit(Path script, String indices, Path logs) {
    List<String> command = new ArrayList<>(List.of("sbatch", "--parsable", "--job-name=overhear"));
    command.add("--output=" + logs.toString().replace("%", "%%") + "/%A_%a.log");
    command.addAll(userOptions);
    command.addAll(List.of("--array=" + indices, script.toString()));
    Reply reply = call(command);
    Matcher job = SUBMITTED.matcher(reply.text());
    if (reply.status() != 0 || !job.find()) {
      throw new BadInput("sbatch did not take the job: " + reply.text().strip());
    }
    return job.group();
  }

  /** Whether any task of a job is waiting or running. */
  public boolean isActive(String job) {
    String[] idAndCluster = job.split(";", 2);
    List<String> command =
        new ArrayList<>(
            List.of("squeue", "--noheader", "--format=task %i", "--jobs=" + idAndCluster[0]));
    if (idAndCluster.length > 1) {
      command.add("--clusters=" + idAndCluster[1]);
    }
    Reply reply = call(command);
    // The controller forgets a job a few minutes after its end.
    if (reply.status() != 0 && !reply.text().contains("Invalid job id")) {
      throw new BadInput("squeue could not tell of job " + job + ": " + reply.text().strip());
    }
    return reply.text().lines().anyMatch(line -> line.startsWith("task "));
  }

  private static Reply call(List<String> command) {
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      process.getOutputStream().close();
      String text = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new Reply(process.onExit().join().exitValue(), text);
    } catch (IOException missing) {
      throw new BadInput(
          "cannot start "
              + command.get(0)
              + ". Run this on a cluster's login node, or leave out --on slurm.");
    }
  }
}
