package org.overhear.testbeds.formats;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.overhear.testbeds.input.Limits;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.TextFile;

/**
 * Reads a graph, telling its format from its content. JGraphT's importers are not used because they
 * give no line for a mistake and cannot be stopped at a limit.
 */
public final class GraphFile {
  /** The opening of a graph, on a line that is not a comment. */
  private static final Pattern GML =
      Pattern.compile("(?m)^(?!\\h*+(?:#|%|//)).*?(?<!\\S)graph\\s*+\\[");

  private GraphFile() {}

  public static Layout read(Path path, Consumer<String> warnings) {
    String text = TextFile.read(path, Limits.FILE_BYTES, warnings);
    Place file = Place.of(path.toString());
    GraphBuilder graph = new GraphBuilder(file);
    int first = text.chars().filter(c -> !Character.isWhitespace(c)).findFirst().orElse(' ');
    if (first == '<') {
      GraphMl.read(text, file, graph);
    } else if (first == '{' || first == '[') {
      JsonGraph.read(text, file, graph);
    } else if (text.contains("graph") && GML.matcher(text).find()) {
      Gml.read(text, file, graph);
    } else {
      EdgeList.read(text, file, graph);
    }
    return graph.build(warnings);
  }
}
