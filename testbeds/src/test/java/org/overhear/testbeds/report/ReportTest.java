package org.overhear.testbeds.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.overhear.testbeds.Cli;
import org.xml.sax.InputSource;

@Tag("external")
class ReportTest {
  private static final String MARKUP = "</script><img src=x onerror=alert(1)>&{a}";
  private static Browser browser;

  @TempDir private Path folder;

  @BeforeAll
  static void startBrowser() {
    browser = new Browser();
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void consoleIsQuiet() {
    browser.assertQuiet();
  }

  /** A chain of four, whose third node attacks from 6 s on. */
  private JsonNode open(String command, String... options) throws IOException {
    Path scenario =
        Files.writeString(
            folder.resolve("scenario.yaml"),
            """
        version: 1
        name: "%1$s"
        duration: 12s
        topology: {positions: {S: [0, 0], A: [200, 50], "%1$s": [400, 0], D: [600, 50]}}
        protocol: aodv
        adversaries: [{attack: grey-hole, nodes: ["%1$s"], start: 6s}]
        traffic: {flows: [{from: S, to: D, rate: 10/s, size: 512B}]}
        """
                .formatted(MARKUP));
    Path out = folder.resolve("out");
    JsonNode json =
        Cli.run(
                Stream.concat(
                        Stream.of(command, scenario, "--json", "--out", out), Stream.of(options))
                    .toArray())
            .json();
    browser.open(out.resolve("report.html"));
    return json;
  }

  @Test
  void aRunsPageShowsItsResult() throws IOException {
    JsonNode result = open("run");
    long delivered = result.at("/data/delivered").asLong();
    assertThat(browser.texts("#figures dd"))
        .startsWith(
            String.format(Locale.ROOT, "%.1f%%", delivered / 1.2), delivered + " of 120 packets");
    assertThat(bars("losses")).containsEntry("attack", result.at("/data/dropped/attack").asLong());
    browser.choose("#unit", "bytes");
    assertThat(bars("overhead"))
        .containsEntry("rreq", result.at("/control/by_type/rreq/bytes").asLong());
    browser.choose("#quantity", "Undelivered");
    assertThat(
            browser.<Long>chart(
                "timeline", "series[0].data.reduce((sum, [, lost]) => sum + lost, 0)"))
        .isEqualTo(120 - delivered);
    assertThat(
            browser.<Boolean>chart(
                "timeline", "series[0].data.every(([time, lost]) => time > 5.8 || lost === 0)"))
        .isTrue();
  }

  @Test
  void aRunsPageWarnsOfAnIdleAttacker() throws IOException {
    open("run", "--set", "adversaries.0.start=20s");
    assertThat(browser.texts("#warnings li"))
        .singleElement()
        .asString()
        .contains(MARKUP, "never acted");
  }

  private static Map<String, Long> bars(String id) {
    return browser.chart(
        id,
        "Object.fromEntries(yAxis[0].data.map((name, bar) => [name, series[0].data[bar].value]))");
  }

  @Test
  void theReplayFollowsTheTime() throws Exception {
    open("run", "--set", "events=[{at: 11s, node-down: A}]");
    browser.evaluate("replay.seek(3)");
    assertThat(drawn("Attacker", "name")).isEmpty();
    assertThat(drawn("Route in use", "links")).containsExactly(3L);
    browser.evaluate("replay.seek(9)");
    assertThat(drawn("Attacker", "name")).containsExactly(MARKUP);
    assertThat(drawn("Dropping", "name")).containsExactly(MARKUP);
    browser.find("#time").sendKeys(Keys.END);
    assertThat(drawn("Down", "name")).containsExactly("A");
    assertThat(drawn("Link", "links")).containsExactly(1L);
    browser.find("#play").click();
    Thread.sleep(200);
    browser.find("#play").click();
    assertThat(browser.<Number>evaluate("byId('time').valueAsNumber").doubleValue())
        .isStrictlyBetween(0.0, 12.0);
    assertSvgHas("network", MARKUP);
  }

  private static List<Object> drawn(String series, String property) {
    return browser.chart(
        "network",
        "series.find(({name}) => name === '"
            + series
            + "').data.map((item) => item."
            + property
            + ")");
  }

  @Test
  void aJourneyGoesHopByHopAndNamesStayText() throws Exception {
    open(
        "run",
        "--set",
        "topology={edges: [[S, A], [A, \"%1$s\"], [\"%1$s\", D]]}".formatted(MARKUP));
    assertThat(browser.<List<String>>chart("journey", "yAxis[0].data"))
        .containsExactly("S → A", "A → " + MARKUP, MARKUP + " → D");
    browser.choose("#fate", "attack");
    assertThat(browser.find("#journey-story").getText()).contains("was lost at " + MARKUP);
    browser.find("#locate").click();
    assertThat(drawn("Chosen packet", "links")).containsExactly(2L);
    browser.evaluate(
        "echarts.getInstanceByDom(byId('network')).dispatchAction({type: 'showTip', seriesIndex: 7, dataIndex: 0})");
    assertThat(browser.texts("#network div")).contains("Node " + MARKUP);
    assertThat(browser.texts("h1")).containsExactly(MARKUP);
    assertThat(browser.texts("img")).isEmpty();
  }

  @Test
  void aSweepsCurvesShowItsSummary() throws Exception {
    List<JsonNode> rows =
        deliveryRows(open("sweep", "--seeds", "1..4", "--vary", "adversaries.0.drop=[20%, 80%]"));
    for (int point = 0; point < 2; point++) {
      assertPercent(
          "figure-0", "series[0].data[" + point + "].value[1]", rows.get(point).path("mean"));
      assertPercent(
          "figure-0", "series[1].data[" + point + "][1]", rows.get(point).path("ci95_low"));
      assertPercent(
          "figure-0", "series[1].data[" + point + "][2]", rows.get(point).path("ci95_high"));
    }
    browser.choose("[name=Show]", "differences");
    browser.choose("[name=as]", "bars");
    assertPercent("figure-0", "series[0].data[0].value[1]", rows.get(1).path("diff_mean"));
    assertSvgHas("figure-0", "Delivery ratio");
  }

  @Test
  void twoCategoriesMakeAHeatMap() throws Exception {
    List<JsonNode> rows =
        deliveryRows(
            open(
                "sweep",
                "--seeds",
                "1..2",
                "--vary",
                "adversaries.0.attack=[grey-hole, black-hole]",
                "--vary",
                "name=[a, b, \"<b>&c\"]"));
    assertThat(browser.<String>chart("figure-0", "series[0].type")).isEqualTo("heatmap");
    for (int cell = 0; cell < 6; cell++) {
      String found =
          "series[0].data.find(({value}) => value[0] === %d && value[1] === %d).value[2]"
              .formatted(cell % 3, cell / 3);
      assertPercent("figure-0", found, rows.get(cell).path("mean"));
    }
    assertSvgHas("figure-0", "<b>&c");
  }

  @Test
  void aSweepWhoseRunsAllFailedStillHasAPage() throws IOException {
    Path plugin =
        Files.writeString(
            folder.resolve("Broken.java"),
            """
            import org.overhear.protocols.api.*;
            class Broken implements Defence {
              public String name() { return "broken"; }
              public String summary() { return ""; }
              public Hooks install(Context context) { throw new IllegalStateException(); }
            }
            """);
    open(
        "sweep",
        "--plugin",
        plugin.toString(),
        "--set",
        "defences=[broken]",
        "--seeds",
        "1..11",
        "--vary",
        "link.loss=[0%, 5%]",
        "--metric",
        "data.pdr");
    browser.choose("[name=Show]", "differences");
    assertThat(browser.texts("#summary th"))
        .containsExactly("link.loss", "Δ Delivery ratio (points)");
    assertThat(browser.texts("#warnings li")).last().asString().contains("22 runs failed");
  }

  private static List<JsonNode> deliveryRows(JsonNode summary) {
    return StreamSupport.stream(summary.spliterator(), false)
        .filter(row -> row.path("metric").asText().equals("data.pdr"))
        .toList();
  }

  private static void assertPercent(String chart, String expression, JsonNode share) {
    assertThat(browser.<Number>chart(chart, expression).doubleValue())
        .isCloseTo(100 * share.asDouble(), within(1e-9));
  }

  private static void assertSvgHas(String chart, String text) throws Exception {
    InputSource svg =
        new InputSource(new StringReader(browser.evaluate("toSvg(arguments[0])", chart)));
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(svg)
                .getDocumentElement()
                .getTextContent())
        .contains(text);
  }

  @Test
  void aThousandMovingNodesFitInASmallPage() throws IOException {
    open(
        "run",
        "--set",
        "topology={random: {nodes: 1000, area: [4km, 2km], speed: [1m/s, 20m/s], pause: 0s}}",
        "--set",
        "adversaries=[]",
        "--set",
        "traffic={random: {flows: 5}}",
        "--set",
        "duration=4s");
    assertThat(Files.size(folder.resolve("out/report.html"))).isLessThan(20_000_000);
    assertThat(drawn("Node", "name").size() + drawn("Flow end", "name").size()).isEqualTo(1000);
  }
}
