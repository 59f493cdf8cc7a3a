package org.overhear.testbeds.conform;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.overhear.testbeds.Outside;

/**
 * A deliberate mistake in one source file.
 *
 * @param scripts the part of the suite that ought to catch it
 * @param className below {@code org.overhear}
 */
record Fault(String scripts, String className, String description, String right, String wrong) {
  /** Reads {@code faults.txt}, which says how it is laid out. */
  static List<Fault> all() throws IOException {
    List<String> lines;
    try (InputStream in = Fault.class.getResourceAsStream("faults.txt")) {
      lines = new String(in.readAllBytes(), UTF_8).lines().toList();
    }
    List<Fault> faults = new ArrayList<>();
    String[] heading = {};
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).startsWith("@ ")) {
        heading = lines.get(i).split(" ");
      } else if (lines.get(i).startsWith("- ")) {
        faults.add(
            new Fault(
                heading[2],
                heading[1],
                lines.get(i - 1),
                lines.get(i).substring(2),
                lines.get(i + 1).substring(1)));
      }
    }
    return faults;
  }

  /** Compiles the one faulty file into a folder, against the classes as they were built. */
  void compileInto(Path folder) throws IOException {
    Path source = folder.resolve(source().getFileName());
    Files.writeString(source, mutated());
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    String classPath = System.getProperty("java.class.path");
    String[] arguments = {
      "-proc:none",
      "-encoding",
      "UTF-8",
      "-cp",
      classPath,
      "-d",
      folder.toString(),
      source.toString()
    };
    if (ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments) != 0) {
      throw new AssertionError("this fault no longer compiles: " + errors.toString(UTF_8));
    }
  }

  private Path source() {
    String module = className.startsWith("wire.") ? "wire-formats" : "protocols";
    return Outside.root()
        .resolve(module + "/src/main/java/org/overhear/" + className.replace('.', '/') + ".java");
  }

  /** Line breaks do not matter, so that formatting the source leaves a fault in place. */
  private String mutated() throws IOException {
    String pattern =
        Arrays.stream(right.split(" ")).map(Pattern::quote).collect(Collectors.joining("\\s*"));
    Matcher place = Pattern.compile(pattern).matcher(Files.readString(source()));
    long places = place.results().count();
    if (places != 1) {
      throw new AssertionError(className + " has \"" + right + "\" " + places + " times, not once");
    }
    return place.replaceFirst(Matcher.quoteReplacement(wrong));
  }
}
