package org.overhear.testbeds.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.overhear.testbeds.Cli;
import org.overhear.testbeds.Outside;

/** The faults that only a process of its own can meet. */
@Tag("external")
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class ProcessEndTest {
  private static final String CHAIN = Outside.root().resolve("examples/chain.yaml").toString();

  @TempDir Path folder;

  private static ProcessBuilder overhear(String... args) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(
                java,
                "-Xmx24m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(List.of(args));
    return new ProcessBuilder(command);
  }

  private static String lastWords(Process process) throws IOException {
    return new String(process.getErrorStream().readAllBytes(), UTF_8).strip();
  }

  @Test
  void aFullDiskLeavesEarlierResults() throws IOException {
    Path earlier = Files.writeString(folder.resolve("result.json"), "earlier");
    Cli run = Cli.run("run", CHAIN, "--out", folder, "--pcap", "/dev/full");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("/dev/full: cannot write it").hasLineCount(1);
    assertThat(earlier).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("result.json");
  }

  @Test
  void lostStandardOutputIsReported() throws Exception {
    Process full = overhear("new").redirectOutput(new File("/dev/full")).start();
    Process piped = overhear("new").start();
    piped.getInputStream().close();
    for (Process process : List.of(full, piped)) {
      assertThat(lastWords(process)).contains("cannot write to standard output").hasLineCount(1);
      assertThat(process.waitFor()).isEqualTo(2);
    }
  }

  @Test
  void aWorkingDirectoryThatTheLocaleCannotSpellIsNeverMistaken() {
    ProcessBuilder command = overhear("run", CHAIN, "--out", "results");
    String enter =
        "d=$(printf 'Z\\303\\274rich'); mkdir $d; cd $d; \"$@\"; s=$?; cd ..; rmdir $d; exit $s";
    command.command().addAll(0, List.of("sh", "-c", enter, "sh"));
    command.environment().put("LC_ALL", "C");
    Cli run = Outside.attempt(command.directory(folder.toFile()));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("working directory", "LC_ALL=C.UTF-8").hasLineCount(1);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void exhaustedMemoryGetsARemedy() {
    Cli run =
        Outside.attempt(
            overhear("run", CHAIN, "--set", "topology={random-graph: {nodes: 2000, degree: 900}}"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("out of memory", "-Xmx").hasLineCount(1);
  }

  @Test
  void anInterruptedRunLeavesEarlierResultsAndNoLitter() throws Exception {
    Path earlier = Files.writeString(folder.resolve("capture.pcap"), "earlier");
    Process process = overhear("run", CHAIN, "--real-time", "--pcap", earlier.toString()).start();
    try {
      while (process.isAlive() && folder.toFile().list().length == 1) {
        Thread.sleep(20);
      }
      process.toHandle().destroy();
      assertThat(lastWords(process)).contains("interrupted").hasLineCount(1);
      process.waitFor();
    } finally {
      process.destroyForcibly();
    }
    assertThat(earlier).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("capture.pcap");
  }
}
