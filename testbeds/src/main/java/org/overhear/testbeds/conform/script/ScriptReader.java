package org.overhear.testbeds.conform.script;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.Words;

/** Reads a script: a heading, the set-up, and then the steps. */
public final class ScriptReader {
  private static final Pattern HEADING = Pattern.compile("#+\\s*+(?:([^:]++):\\s++)?(.*)");
  private static final Pattern STEP = Pattern.compile("[+\\d].*");

  private ScriptReader() {}

  /** Throws {@code BadInput} with the script's name, the line and a remedy. */
  public static Script read(String name, String text) {
    List<String> lines = text.lines().map(Words::tidy).toList();
    SetUpReader setUp = new SetUpReader(Place.of(name));
    StepReader stepReader = null;
    List<Step> steps = new ArrayList<>();
    for (int index = 0; index < lines.size(); index++) {
      Line line = new Line(Place.of(name).atLine(index + 1), lines.get(index));
      if (STEP.matcher(line.peek()).matches()) {
        stepReader = stepReader == null ? setUp.stepReader() : stepReader;
        steps.add(stepReader.read(line));
      } else if (!line.isEmpty() && stepReader != null) {
        throw line.bad(
            "a step starts with a time, such as +0ms. Add one, or move this above the first step.");
      } else if (!line.isEmpty()) {
        setUp.read(line);
      }
    }
    if (steps.isEmpty()) {
      throw Place.of(name).bad("there are no steps. Add one such as: 0ms send data to=10.0.0.9");
    }
    Matcher heading =
        HEADING.matcher(lines.stream().filter(line -> !line.isEmpty()).findFirst().orElse(""));
    boolean headed = heading.matches();
    return new Script(
        name,
        headed && heading.group(1) != null ? Words.printable(heading.group(1)) : "",
        headed ? Words.printable(heading.group(2)) : "",
        setUp.finish(steps),
        steps);
  }
}
