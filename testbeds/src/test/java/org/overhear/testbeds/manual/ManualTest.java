package org.overhear.testbeds.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.overhear.testbeds.Cli;
import org.overhear.testbeds.Outside;

/**
 * Keeps the manual true. A block labelled {@code sh} is run. One that takes long or needs more than
 * a shell is labelled {@code sh unrun}, and only its commands, flags and files are checked.
 */
class ManualTest {
  static List<Page> pages() throws IOException {
    return Page.all();
  }

  static List<Page> pagesWithCommands() throws IOException {
    return Page.all().stream().filter(page -> !page.blocks("sh").isEmpty()).toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Page page) {
    for (String link : page.relativeLinks()) {
      String[] parts = link.split("#");
      Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
      assertThat(target).exists();
      if (parts.length > 1) {
        assertThat(new Page(target).anchors()).as(link).contains(parts[1]);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsThatAreNotRunHaveRealFlagsAndFiles(Page page) {
    String script = String.join("", page.blocks("sh unrun")).replace("\\\n", " ");
    for (String line : script.lines().filter(each -> each.startsWith("./overhear ")).toList()) {
      String[] words = line.replaceAll(" [#|>].*", "").split(" +");
      Cli help = Cli.run(words[1], "--help");
      assertThat(help.status()).as(line).isZero();
      for (String word : words) {
        if (word.startsWith("--")) {
          assertThat(help.out()).as(line).contains(word.split("=")[0]);
        } else if (word.startsWith("examples/")) {
          assertThat(Outside.root().resolve(word)).exists();
        }
      }
    }
  }

  @Tag("external")
  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  void commandsSucceedInTheOrderShown(Page page, @TempDir Path folder) throws IOException {
    for (String shipped : List.of("examples", "benchmarks")) {
      Files.createSymbolicLink(folder.resolve(shipped), Outside.root().resolve(shipped));
    }
    Path launcher =
        Files.writeString(
            folder.resolve("overhear"),
            "#!/bin/sh\nexec \"$JAVA\" -XX:+UseSerialGC org.overhear.testbeds.cli.Main \"$@\"\n");
    Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwx------"));

    for (String block : page.blocks("sh")) {
      ProcessBuilder shell =
          new ProcessBuilder(Outside.program("bash").toString(), "-e", "-c", block)
              .directory(folder.toFile());
      shell
          .environment()
          .put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
      shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));
      Cli ran = Outside.attempt(shell);
      assertThat(ran.status()).as("%s%s", block, ran.err()).isZero();
    }
  }
}
