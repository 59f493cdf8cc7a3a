package org.overhear.testbeds.fuzz.jazzer;

import java.util.List;
import org.overhear.testbeds.fuzz.parser.Parser;
import org.overhear.wire.Bytes;

/** Jazzer's target for frames and messages: the same bytes as each of them. */
public final class Frames {
  private static final List<Parser> PARSERS =
      Parser.all().stream().filter(parser -> !parser.name().equals("captures")).toList();

  private Frames() {}

  public static void fuzzerTestOneInput(byte[] input) {
    Bytes bytes = Bytes.copyOf(input);
    PARSERS.forEach(parser -> parser.check(bytes));
  }
}
