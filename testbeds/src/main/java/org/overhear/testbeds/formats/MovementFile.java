package org.overhear.testbeds.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.overhear.testbeds.input.Limits;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.TextFile;

/** Reads movement in ns-2's syntax or BonnMotion's own. The first line with content tells which. */
public final class MovementFile {
  private final Place file;
  private final Omissions omissions = new Omissions();
  private @Nullable Dialect dialect;
  private boolean markedThreeDimensional;

  /** One syntax of movement. */
  interface Dialect {
    String HEIGHTS = "heights left out, as nodes move in a plane";

    void line(List<String> words, Place place);

    Layout layout();
  }

  private MovementFile(Path path) {
    file = Place.of(path.toString());
  }

  public static Layout read(Path path, Consumer<String> warnings) {
    MovementFile reader = new MovementFile(path);
    TextFile.forEachLine(path, Limits.MOVEMENT_BYTES, reader::line);
    Layout layout = reader.dialect == null ? null : reader.dialect.layout();
    if (layout == null || layout.names().isEmpty()) {
      throw reader.file.bad(
          "it places no node. Give a movement file from setdest, SUMO or BonnMotion.");
    }
    reader.omissions.report(reader.file, warnings);
    return layout;
  }

  private void line(String line, int number) {
    // Most lines from setdest are hop counts for ns-2's oracle.
    if (line.contains(" set-dist ")) {
      return;
    }
    markedThreeDimensional |= line.startsWith("#3D");
    List<String> words = Tcl.words(line);
    if (words.isEmpty()) {
      return;
    }
    Place place = file.atLine(number);
    if (dialect == null) {
      dialect = dialectOf(words.get(0), place);
    }
    Tcl.requireWhole(line, place);
    dialect.line(words, place);
  }

  private Dialect dialectOf(String firstWord, Place place) {
    if (firstWord.startsWith("<")) {
      throw place.bad(
          "this is XML. Convert SUMO's output with traceExporter.py --ns2mobility-output, or give GraphML as topology.graph.");
    }
    if (firstWord.startsWith("model=")) {
      throw place.bad(
          "these are BonnMotion's parameters. Give the .movements.gz file beside them.");
    }
    boolean numeric = "0123456789.-+".indexOf(firstWord.charAt(0)) >= 0;
    return numeric ? new BonnMotion(markedThreeDimensional, omissions) : new Ns2Movement(omissions);
  }
}
