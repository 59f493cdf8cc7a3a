package org.overhear.testbeds.reproduce;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.overhear.testbeds.input.BadInput;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.TextFile;
import org.overhear.testbeds.input.Words;
import org.overhear.testbeds.input.Yaml;
import org.overhear.testbeds.output.OutputFile;

/** The study files in the jar. */
final class Shipped {
  static final List<String> PAPERS =
      List.of(
          "trusted-router-degree",
          "trusted-router-pairs",
          "trusted-router-delivery",
          "monitor-ideal",
          "monitor-dcf",
          "stability",
          "hash-chain",
          "dri",
          "secure-neighbour",
          "dri-overhead",
          "trust-field-flows",
          "trust-field-speed");
  static final List<String> MATRICES = List.of("matrix-aodv", "matrix-link-state", "matrix-rip");
  static final List<String> ALL = Stream.concat(PAPERS.stream(), MATRICES.stream()).toList();

  private Shipped() {}

  /** The study of this name, or else all whose names start with it. */
  static List<String> named(String name) {
    List<String> found =
        ALL.contains(name)
            ? List.of(name)
            : ALL.stream().filter(each -> each.startsWith(name + "-")).toList();
    if (found.isEmpty()) {
      throw new BadInput(
          "there is no study or file " + Words.quote(name) + ". " + Words.suggest(name, ALL));
    }
    return found;
  }

  /** Copies studies and their scenarios into a folder, and returns the studies' files. */
  static List<Path> copy(List<String> names, Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String name : names) {
      String study = copyFile(name + ".yaml", folder);
      copyFile(Yaml.parse(study, name).section("scenario").text(), folder);
      files.add(folder.resolve(name + ".yaml"));
    }
    return files;
  }

  private static String copyFile(String name, Path folder) throws IOException {
    String text = TextFile.resource(Shipped.class, name);
    Path file = folder.resolve(name);
    if (!Files.exists(file)) {
      OutputFile.write(file, text);
    } else if (!new String(Files.readAllBytes(file), UTF_8).equals(text)) {
      throw Place.of(file.toString())
          .bad(
              "it differs from the file that ships with overhear, and is left as it is. Name it to run it, or choose another folder.");
    }
    return text;
  }
}
