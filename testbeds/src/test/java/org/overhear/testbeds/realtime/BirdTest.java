package org.overhear.testbeds.realtime;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.DatagramSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.overhear.core.agent.RouteView;
import org.overhear.protocols.run.Catalogue;
import org.overhear.protocols.run.Run;
import org.overhear.testbeds.Cli;
import org.overhear.testbeds.Outside;
import org.overhear.testbeds.scenario.Plan;
import org.overhear.testbeds.scenario.ScenarioSource;
import org.overhear.wire.Address;

/** BIRD 2 in network namespaces of its own, joined to loopback by socat. */
@Tag("external")
class BirdTest {
  private static final Path EXAMPLE = Outside.root().resolve("examples/bird");
  private static final long SECOND = 1_000_000_000;
  private static final long PATIENCE = 60 * SECOND;
  private static final Address BIRD = Address.parse("10.0.0.3");

  /** The example's line is A, B, BIRD, C. */
  private static final int A = 0;

  private static final int B = 1;

  @TempDir Path scratch;
  private Process bird;

  @BeforeAll
  static void needsNamespaces() {
    Stream.of("bird", "birdc", "socat", "unshare").forEach(Outside::program);
    String ip = Outside.program("ip").toString();
    ProcessBuilder probe = new ProcessBuilder("unshare", "-rn", ip, "tuntap", "add", "mode", "tap");
    if (Outside.attempt(probe).status() != 0) {
      Outside.missing("the right to make a network namespace with a TAP device");
    }
  }

  @AfterEach
  void stopBird() throws InterruptedException {
    if (bird != null) {
      bird.destroy();
      assertThat(bird.waitFor(10, TimeUnit.SECONDS)).isTrue();
    }
  }

  private Plan startBird(String keys) throws IOException {
    int port;
    try (DatagramSocket free = new DatagramSocket(Endpoint.anyPort())) {
      port = free.getLocalPort();
    }
    Plan plan =
        ScenarioSource.load(EXAMPLE.resolve("line.yaml"), Catalogue.builtIn())
            .set("external.0.listen=" + port)
            .set("duration=120s")
            .set("traffic.flows.0.start=0s")
            .resolveWithDevices();
    ProcessBuilder builder =
        new ProcessBuilder("bash", EXAMPLE.resolve("start").toString())
            .redirectErrorStream(true)
            .redirectOutput(scratch.resolve("log").toFile());
    builder.environment().put("OVERHEAR_PORT", Integer.toString(port));
    builder.environment().put("OVERHEAR_ADDRESS", BIRD.toString());
    builder.environment().put("OVERHEAR_HMAC_KEYS", keys);
    builder.environment().put("OVERHEAR_RIP_UPDATE_INTERVAL", "1s");
    builder.environment().put("OVERHEAR_RIP_SPLIT_HORIZON", "none");
    builder.environment().put("BIRD_SOCKET", scratch.resolve("control").toString());
    bird = builder.start();
    return plan;
  }

  private String birdsRoutes() {
    return Outside.run(Outside.program("birdc"), "-s", scratch.resolve("control"), "show route");
  }

  private String birdsLog() throws IOException {
    return Files.readString(scratch.resolve("log"));
  }

  @Test
  void routesAndDataPassBothWaysUnderHmacSha256() throws IOException {
    Plan plan = startBird("1:sha-256:example-secret");
    try (Run run = new Run(plan.experiment(), List.of());
        RealTime paced = new RealTime(run.emulation(), plan.externals())) {
      for (long time = 0; time < PATIENCE && delivered(run) == 0; time += SECOND / 4) {
        paced.advanceTo(time);
      }
      assertThat(delivered(run)).as("data through BIRD, which logged: %s", birdsLog()).isPositive();
      assertThat(run.emulation().routes(A))
          .contains(
              new RouteView(BIRD, Address.parse("10.0.0.2"), 2),
              new RouteView(Address.parse("10.0.0.4"), Address.parse("10.0.0.2"), 3));
      for (long time = run.emulation().now();
          time < PATIENCE && !birdsRoutes().contains("10.0.0.1/32");
          time += SECOND / 4) {
        paced.advanceTo(time);
      }
      assertThat(birdsRoutes()).containsPattern("10.0.0.1/32 .*\\(120/3\\)\\s+via 10.0.0.2");
      assertThat(birdsLog()).doesNotContain("Authentication failed");
    }
  }

  private static long delivered(Run run) {
    return run.findings().measured().data().delivered();
  }

  @Test
  void underAWrongKeyEachSideRejectsTheOther() throws IOException {
    Plan plan = startBird("1:sha-256:another-secret");
    try (Run run = new Run(plan.experiment(), List.of());
        RealTime paced = new RealTime(run.emulation(), plan.externals())) {
      for (long time = 0;
          time < PATIENCE && (badDigests(run) < 6 || !birdsLog().contains("Authentication failed"));
          time += SECOND / 4) {
        paced.advanceTo(time);
      }
      assertThat(badDigests(run)).isGreaterThanOrEqualTo(6);
      assertThat(birdsLog()).contains("Authentication failed");
      assertThat(run.emulation().routes(B))
          .extracting(RouteView::destination)
          .containsExactly(Address.parse("10.0.0.1"));
      assertThat(birdsRoutes()).contains("10.0.0.3/32").doesNotContain("via");
    }
  }

  private static long badDigests(Run run) {
    return run.findings().measured().counters().getOrDefault("hmac.bad-digest", 0L);
  }

  /** A busy machine can make a device late, so a surprise is tried again with fewer beside it. */
  @Test
  void theRipScriptsDisagreeWithBirdOnlyWhereTheManualSays() throws IOException {
    List<String> recorded =
        Pattern.compile("(?m)^\\| `(rip[\\w/-]+)` \\|")
            .matcher(Files.readString(Outside.root().resolve("docs/real-time.md")))
            .results()
            .map(row -> row.group(1) + ".script")
            .toList();
    Map<String, JsonNode> verdicts = new TreeMap<>();
    List<String> surprises = List.of("rip/", "rip-hmac/");
    for (int jobs = 16; jobs > 0 && !surprises.isEmpty(); jobs /= 4) {
      List<Object> command = new ArrayList<>(List.of("conform", "--json", "--skip", "/slow-"));
      command.addAll(List.of("--jobs", jobs, "--start", "bash '" + EXAMPLE.resolve("start") + "'"));
      surprises.forEach(name -> command.addAll(List.of("--match", name)));
      Cli.run(command.toArray())
          .json()
          .forEach(each -> verdicts.put(each.get("script").asText(), each));
      surprises =
          verdicts.keySet().stream()
              .filter(name -> has(verdicts.get(name), "failed") != recorded.contains(name))
              .toList();
    }
    assertThat(surprises.stream().map(verdicts::get)).isEmpty();
    assertThat(verdicts.values()).filteredOn(each -> has(each, "passed")).hasSizeGreaterThan(60);
  }

  private static boolean has(JsonNode verdict, String status) {
    return verdict.get("status").asText().equals(status);
  }
}
