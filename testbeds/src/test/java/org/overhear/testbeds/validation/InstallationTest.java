package org.overhear.testbeds.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.overhear.testbeds.Cli;
import org.overhear.testbeds.Outside;

/** Uses a fresh copy of the project as a newcomer would. */
@Tag("external")
class InstallationTest {
  private static final List<String> MODULES =
      List.of("wire-formats", "crypto", "emulator-core", "protocols", "testbeds");

  @TempDir static Path home;
  private static Path clone;

  @BeforeAll
  static void copyTheSources() throws IOException {
    Outside.program("mvn");
    clone = home.resolve("my projects/over hear");
    for (String top :
        Stream.concat(MODULES.stream(), Stream.of("pom.xml", "overhear", ".mvn", "examples"))
            .toList()) {
      try (Stream<Path> files = Files.walk(Outside.root().resolve(top))) {
        for (Path file :
            files.filter(Files::isRegularFile).map(Outside.root()::relativize).toList()) {
          if (!file.toString().contains("/target/")) {
            Files.createDirectories(clone.resolve(file).getParent());
            Files.copy(
                Outside.root().resolve(file),
                clone.resolve(file),
                StandardCopyOption.COPY_ATTRIBUTES);
          }
        }
      }
    }
  }

  private static Cli from(Path folder, Object... command) {
    return Outside.attempt(
        new ProcessBuilder(Stream.of(command).map(String::valueOf).toList())
            .directory(folder.toFile()));
  }

  @Test
  void theLauncherBuildsOnceAndWorksThroughALinkAndTheJarWorksAlone(@TempDir Path elsewhere)
      throws IOException {
    Path link =
        Files.createSymbolicLink(
            elsewhere.resolve("oh"), elsewhere.relativize(clone.resolve("overhear")));
    Files.copy(clone.resolve("examples/chain.yaml"), elsewhere.resolve("my chain.yaml"));

    assertThat(
            from(elsewhere, link, "run", "my chain.yaml", "--json")
                .json()
                .at("/data/delivered")
                .asInt())
        .isEqualTo(92);
    assertThat(from(elsewhere, link, "--version").err()).isEmpty();

    Files.copy(clone.resolve("testbeds/target/overhear.jar"), elsewhere.resolve("overhear.jar"));
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Cli conformance = from(elsewhere, java, "-jar", "overhear.jar", "conform");
    assertThat(conformance.status()).as(conformance.toString()).isZero();
  }

  @Test
  void theLauncherSaysWhatToInstall(@TempDir Path bare) throws IOException {
    Path launcher =
        Files.copy(
            clone.resolve("overhear"),
            bare.resolve("overhear"),
            StandardCopyOption.COPY_ATTRIBUTES);
    Path env = Outside.program("env");

    Cli withoutJava = from(bare, env, "-i", "PATH=" + bare, launcher);
    assertThat(withoutJava.status()).isEqualTo(2);
    assertThat(withoutJava.err()).contains("Install a JDK");
    assertThat(
            from(
                    bare,
                    env,
                    "-i",
                    "PATH=" + bare,
                    "JAVA_HOME=" + System.getProperty("java.home"),
                    launcher)
                .err())
        .contains("Maven is needed");
  }

  @Test
  void aSeparateProjectBuildsAgainstTheInstalledModules() throws IOException {
    Path repository = repositoryWithoutOverhear();
    String local = "-Dmaven.repo.local=" + repository;

    Cli install = from(clone, "mvn", "-B", "-q", local, "-Dmaven.test.skip=true", "install");
    assertThat(install.status()).as(install.out()).isZero();
    for (String module : MODULES) {
      assertThat(repository.resolve("org/overhear/" + module + "/0.1.0"))
          .isDirectoryContaining("glob:**-sources.jar")
          .isDirectoryContaining("glob:**-javadoc.jar");
    }
    assertThat(from(clone.resolve("examples/embedding"), "mvn", "-B", local, "test").out())
        .contains("Tests run: 1, Failures: 0", "BUILD SUCCESS");
  }

  /** Borrows the user's downloads through links, and leaves their own install of overhear alone. */
  private static Path repositoryWithoutOverhear() throws IOException {
    Path own =
        Path.of(
            System.getProperty(
                "localRepository", System.getProperty("user.home") + "/.m2/repository"));
    Path borrowed = home.resolve("repository");
    Files.createDirectories(borrowed.resolve("org/overhear"));
    for (Path folder : List.of(own, own.resolve("org"))) {
      try (Stream<Path> groups = Files.list(folder)) {
        for (Path group : groups.toList()) {
          Path link = borrowed.resolve(own.relativize(group));
          if (!Files.exists(link)) {
            Files.createSymbolicLink(link, group);
          }
        }
      }
    }
    return borrowed;
  }
}
