package org.overhear.testbeds.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.overhear.testbeds.Outside;

/** A page of the manual. */
record Page(Path file) {
  private static final Pattern BLOCK =
      Pattern.compile("^```([^\n]*)\n(.*?)^```", Pattern.DOTALL | Pattern.MULTILINE);
  private static final Pattern LINK = Pattern.compile("]\\(([^):]+)\\)");

  static List<Page> all() throws IOException {
    try (Stream<Path> docs = Files.list(Outside.root().resolve("docs"))) {
      return Stream.concat(Stream.of(Outside.root().resolve("README.md")), docs.sorted())
          .filter(file -> file.toString().endsWith(".md"))
          .map(Page::new)
          .toList();
    }
  }

  String text() {
    try {
      return Files.readString(file);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The code blocks whose fence has exactly this label. */
  List<String> blocks(String label) {
    return BLOCK
        .matcher(text())
        .results()
        .filter(block -> block.group(1).equals(label))
        .map(block -> block.group(2))
        .toList();
  }

  List<String> relativeLinks() {
    return LINK.matcher(prose()).results().map(link -> link.group(1)).toList();
  }

  List<String> anchors() {
    return prose()
        .lines()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.replaceAll("[^\\w -]", "").strip().replace(' ', '-').toLowerCase(Locale.ROOT))
        .toList();
  }

  private String prose() {
    return BLOCK.matcher(text()).replaceAll("");
  }

  @Override
  public String toString() {
    return file.getFileName().toString();
  }
}
