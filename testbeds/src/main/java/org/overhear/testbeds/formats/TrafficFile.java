package org.overhear.testbeds.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.overhear.testbeds.input.Limits;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.TextFile;

/** Reads flows from CSV or from cbrgen's output, telling which from the content. */
public final class TrafficFile {
  /** A definition, or the comment that is all cbrgen writes when it draws no flow. */
  private static final Pattern TCL =
      Pattern.compile("(?m)^\\h*+set\\h++\\S++\\h++\\[|^#Total sources/connections: 0/0");

  private TrafficFile() {}

  public static List<NamedFlow> read(Path path, Consumer<String> warnings) {
    String text = TextFile.read(path, Limits.FILE_BYTES, warnings);
    Place file = Place.of(path.toString());
    Table.checkLimits(text, file);
    Omissions omissions = new Omissions();
    List<NamedFlow> flows =
        TCL.matcher(text).find()
            ? Cbrgen.read(text, file, omissions)
            : FlowTable.read(text, file, omissions);
    omissions.report(file, warnings);
    return flows;
  }
}
