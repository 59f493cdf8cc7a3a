package org.overhear.testbeds.study;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.overhear.testbeds.Outside;

/** A real Slurm of two nodes on loopback, with its own munge, that lives in one folder. */
final class Cluster implements AutoCloseable {
  private final Path folder;
  private final Deque<Process> daemons = new ArrayDeque<>();

  Cluster(Path folder) {
    this.folder = folder;
  }

  void start() throws IOException, InterruptedException {
    Stream.of("munged", "slurmctld", "slurmd", "sbatch", "squeue", "sinfo")
        .forEach(Outside::program);
    byte[] key = new byte[128];
    new SecureRandom().nextBytes(key);
    Files.setPosixFilePermissions(
        Files.write(folder.resolve("munge.key"), key),
        PosixFilePermissions.fromString("rw-------"));
    // munged wants its socket where every user can reach it.
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
    Files.writeString(folder.resolve("slurm.conf"), configuration());
    launch(
        "munged",
        "--foreground",
        "--socket=" + folder.resolve("munge.socket"),
        "--key-file=" + folder.resolve("munge.key"),
        "--pid-file=" + folder.resolve("munge.pid"),
        "--seed-file=" + folder.resolve("munge.seed"));
    Sweeps.await("munged", () -> Files.exists(folder.resolve("munge.socket")));
    launch("slurmctld", "-D");
    launch("slurmd", "-D", "-N", "one");
    launch("slurmd", "-D", "-N", "two");
    Sweeps.await(
        "two idle nodes",
        () ->
            Outside.attempt(join(new ProcessBuilder("sinfo", "--noheader", "--format=%D %T")))
                .out()
                .strip()
                .equals("2 idle"));
  }

  private String configuration() throws IOException {
    InetAddress loopback = InetAddress.getLoopbackAddress();
    try (ServerSocket controller = new ServerSocket(0, 1, loopback);
        ServerSocket one = new ServerSocket(0, 1, loopback);
        ServerSocket two = new ServerSocket(0, 1, loopback)) {
      return """
          ClusterName=overhear
          SlurmctldHost=localhost(127.0.0.1)
          CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
          SlurmctldPort=%3$d
          SlurmUser=%2$s
          SlurmdUser=%2$s
          AuthInfo=socket=%1$s/munge.socket
          StateSaveLocation=%1$s/state
          SlurmdSpoolDir=%1$s/spool-%%n
          SlurmctldPidFile=%1$s/slurmctld.pid
          SlurmdPidFile=%1$s/slurmd-%%n.pid
          ProctrackType=proctrack/linuxproc
          TaskPlugin=task/none
          MpiDefault=none
          MailProg=/bin/true
          SchedulerParameters=batch_sched_delay=0,sched_min_interval=0,sched_interval=1
          NodeName=one NodeHostname=localhost NodeAddr=127.0.0.1 Port=%4$d
          NodeName=two NodeHostname=localhost NodeAddr=127.0.0.1 Port=%5$d
          PartitionName=test Nodes=one,two Default=YES
          """
          .formatted(
              folder,
              System.getProperty("user.name"),
              controller.getLocalPort(),
              one.getLocalPort(),
              two.getLocalPort());
    }
  }

  /** Points a program's Slurm commands at this cluster. */
  ProcessBuilder join(ProcessBuilder program) {
    program.environment().put("SLURM_CONF", folder.resolve("slurm.conf").toString());
    return program;
  }

  private void launch(String daemon, String... options) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(Stream.of(Outside.program(daemon).toString()), Arrays.stream(options))
                .toList());
    daemons.push(
        join(builder)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(daemon + daemons.size() + ".log").toFile())
            .start());
  }

  @Override
  public void close() throws InterruptedException {
    for (Process daemon : daemons) {
      daemon.destroy();
      if (!daemon.waitFor(10, TimeUnit.SECONDS)) {
        daemon.destroyForcibly().waitFor();
      }
    }
  }
}
