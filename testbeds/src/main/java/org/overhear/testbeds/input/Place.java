package org.overhear.testbeds.input;

/**
 * Where something was written.
 *
 * @param source a file, or a command-line argument
 * @param line from 1; 0 if unknown
 * @param column from 1; 0 if unknown
 */
public record Place(String source, int line, int column) {
  public static Place of(String source) {
    return new Place(source, 0, 0);
  }

  public Place atLine(int number) {
    return new Place(source, number, 0);
  }

  public BadInput bad(String problemAndRemedy) {
    return new BadInput(this, problemAndRemedy);
  }

  @Override
  public String toString() {
    return source + (line > 0 ? ":" + line : "") + (column > 0 ? ":" + column : "");
  }
}
