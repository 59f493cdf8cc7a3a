package org.overhear.testbeds.conform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.overhear.protocols.run.Catalogue;
import org.overhear.testbeds.conform.play.Player;
import org.overhear.testbeds.conform.play.Verdict;

/**
 * Shows that the built-in suite can fail: each test plants one fault and passes if a script catches
 * it. It quotes the protocols' source, so it runs only when it is asked for by name.
 */
class SeededFaults {
  /** Takes the faults whose class or description contains this. */
  private static final String ONLY = System.getProperty("faults", "");

  @TempDir Path scratch;

  @TestFactory
  Stream<DynamicTest> faults() throws IOException {
    assertThat(new FirstFailure().apply("")).as("a failure without any fault").isEmpty();
    return Fault.all().stream()
        .filter(fault -> (fault.className() + fault.description()).contains(ONLY))
        .map(fault -> dynamicTest(fault.description(), () -> isCaught(fault)));
  }

  @SuppressWarnings("unchecked")
  private void isCaught(Fault fault) throws IOException, ReflectiveOperationException {
    Path classes = Files.createTempDirectory(scratch, "fault");
    fault.compileInto(classes);
    Class<?> suite = new Faulty(classes, fault).loadClass(FirstFailure.class.getName());
    String failure =
        ((UnaryOperator<String>) suite.getConstructor().newInstance()).apply(fault.scripts());
    assertThat(failure).as("a script that fails when: %s", fault.description()).isNotEmpty();
    System.out.println(fault.description() + "\n    " + failure);
  }

  /** Plays the scripts whose names start in a given way, and gives the first failure, if any. */
  public static final class FirstFailure implements UnaryOperator<String> {
    @Override
    public String apply(String folder) {
      Player player = new Player(Catalogue.builtIn());
      for (Suite.Source source : Suite.builtIn()) {
        if (source.name().startsWith(folder)) {
          Verdict verdict = player.play(source.read());
          if (verdict.status() == Verdict.Status.FAILED) {
            return verdict.message();
          }
        }
      }
      return "";
    }
  }

  /** Loads afresh all that may depend on the faulty class, and that class from its own folder. */
  private static final class Faulty extends ClassLoader {
    private final Path classes;
    private final boolean inWire;

    Faulty(Path classes, Fault fault) {
      super(SeededFaults.class.getClassLoader());
      this.classes = classes;
      inWire = fault.className().startsWith("wire.");
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (!name.matches(
          inWire ? "org\\.overhear\\..*" : "org\\.overhear\\.(protocols|testbeds).*")) {
        return super.loadClass(name, resolve);
      }
      Class<?> loaded = findLoadedClass(name);
      return loaded == null ? define(name) : loaded;
    }

    private Class<?> define(String name) throws ClassNotFoundException {
      String file = name.replace('.', '/') + ".class";
      Path faulty = classes.resolve(file);
      try (InputStream in =
          Files.exists(faulty) ? Files.newInputStream(faulty) : getResourceAsStream(file)) {
        if (in == null) {
          throw new ClassNotFoundException(name);
        }
        byte[] code = in.readAllBytes();
        return defineClass(name, code, 0, code.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }
}
