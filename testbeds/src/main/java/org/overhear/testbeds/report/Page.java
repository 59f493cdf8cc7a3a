package org.overhear.testbeds.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.overhear.crypto.Hash;
import org.overhear.testbeds.input.TextFile;
import org.overhear.testbeds.output.Json;

/**
 * Packs a report's markup, style, scripts and data into one file. Users' text enters only as JSON,
 * and the page's security policy allows no other script and no request.
 */
public final class Page {
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

  private Page() {}

  /** The page of a sweep, from the data that {@code sweep.js} describes. */
  public static String ofSweep(JsonNode data) {
    return assemble("sweep.html", data, List.of("sweep-charts.js", "sweep.js"));
  }

  static String ofRun(JsonNode data) {
    return assemble("run.html", data, List.of("network.js", "journey.js", "run.js"));
  }

  private static String assemble(String body, JsonNode data, List<String> ownScripts) {
    List<String> scripts = new ArrayList<>(List.of(resource(ECHARTS), resource("common.js")));
    ownScripts.forEach(name -> scripts.add(resource(name)));
    StringBuilder hashes = new StringBuilder();
    StringBuilder elements = new StringBuilder();
    for (String script : scripts) {
      hashes.append(" 'sha256-").append(sha256(script)).append('\'');
      elements.append("<script>").append(script).append("</script>\n");
    }
    return resource("page.html")
        .formatted(
            hashes,
            resource("report.css"),
            resource(body),
            Json.line(data).replace("<", "\\u003c"),
            elements);
  }

  private static String sha256(String script) {
    return Base64.getEncoder().encodeToString(Hash.SHA_256.digest(script.getBytes(UTF_8)));
  }

  /** A browser hashes a script after normalising its line ends. */
  private static String resource(String name) {
    return TextFile.resource(Page.class, name).replace("\r\n", "\n");
  }
}
