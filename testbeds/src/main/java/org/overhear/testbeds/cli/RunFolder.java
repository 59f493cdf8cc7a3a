package org.overhear.testbeds.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.overhear.core.observe.Capture;
import org.overhear.core.observe.Observer;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.output.Json;
import org.overhear.testbeds.output.OutputFile;
import org.overhear.testbeds.report.RunReport;
import org.overhear.testbeds.scenario.Plan;
import org.overhear.testbeds.scenario.ScenarioSource;

/**
 * What {@code run --out} writes: a folder that holds the result and all that is needed to repeat
 * it.
 */
final class RunFolder {
  static final String CAPTURE = "capture.pcap";
  private static final String HEADER =
      "# Written by overhear run, which replaces it when it writes here again.\n";

  private final String title;
  private final RunReport report;
  private final Capture capture;
  private final OutputFile page;
  private final OutputFile result;

  RunFolder(Path folder, ScenarioSource source, Plan plan, Outputs outputs) throws IOException {
    title = plan.title();
    Path scenario = folder.resolve("scenario.yaml");
    refuseToReplaceHandwritten(scenario);
    Map<String, Path> copies = new LinkedHashMap<>();
    outputs.open(scenario).print(HEADER + source.portableYaml(copies));
    for (Map.Entry<String, Path> copy : copies.entrySet()) {
      Path target = folder.resolve(copy.getKey());
      if (!Outputs.isSame(target, copy.getValue())) {
        Files.copy(copy.getValue(), outputs.open(target));
      }
    }
    capture =
        new Capture(
            outputs.open(folder.resolve(CAPTURE)), plan.experiment().network().link().profile());
    report = new RunReport(plan.experiment());
    page = outputs.open(folder.resolve("report.html"));
    result = outputs.open(folder.resolve("result.json"));
  }

  private static void refuseToReplaceHandwritten(Path scenario) throws IOException {
    if (Files.isRegularFile(scenario)) {
      try (InputStream in = Files.newInputStream(scenario)) {
        if (!new String(in.readNBytes(HEADER.length() - 1), ISO_8859_1).equals(HEADER.strip())) {
          throw Place.of(scenario.toString())
              .bad(
                  "--out would overwrite this scenario, which overhear did not write. Choose another folder.");
        }
      }
    }
  }

  List<Observer> observers() {
    return List.of(capture, report.observer());
  }

  void finish(JsonNode tree) {
    page.print(report.html(title, tree));
    result.print(Json.pretty(tree));
  }
}
