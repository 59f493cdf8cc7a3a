package org.overhear.testbeds.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.overhear.core.node.Event;
import org.overhear.core.observe.DataPacket;
import org.overhear.core.observe.Observer;
import org.overhear.core.observe.Observers;
import org.overhear.core.spec.Addresses;
import org.overhear.protocols.run.Experiment;
import org.overhear.testbeds.output.Json;
import org.overhear.wire.Address;

/** Watches a run and makes its page. All that it keeps is bounded, however long the run. */
public final class RunReport {
  private static final int STEPS = 200;
  private static final int MOST_ROUTE_LINKS = 100_000;
  private static final int MOST_DROP_SITES = 20_000;
  private static final int MOST_EXCLUSIONS = 10_000;
  private static final int MOST_REPEATED_ACCUSATIONS = 2_000;

  private final Experiment experiment;
  private final TimeSeries series;
  private final Journeys journeys;
  private final Activity routes = new Activity(MOST_ROUTE_LINKS);
  private final Activity drops = new Activity(MOST_DROP_SITES);
  private final Map<List<Integer>, Long> exclusions = new LinkedHashMap<>();

  public RunReport(Experiment experiment) {
    this.experiment = experiment;
    series = new TimeSeries(experiment.network());
    journeys = new Journeys(experiment.network());
  }

  /** Give this to the run. */
  public Observer observer() {
    return new Observers(List.of(series, journeys, new Replay()));
  }

  /** The page, once the run is over and has given {@code result}. */
  public String html(String title, JsonNode result) {
    ObjectNode page = Json.object().put("title", title).put("steps", STEPS);
    page.set("result", abridged(result));
    Stage.write(experiment, page);
    series.writeTo(page.putObject("series"));
    journeys.writeTo(page.putArray("journeys"));
    routes.writeTo(page.putArray("routes"));
    drops.writeTo(page.putArray("drops"));
    page.put(
        "incomplete",
        routes.overflowed() || drops.overflowed() || exclusions.size() == MOST_EXCLUSIONS);
    ArrayNode excluded = page.putArray("excluded");
    exclusions.forEach(
        (link, time) -> excluded.addArray().add(time / 1e9).add(link.get(0)).add(link.get(1)));
    return Page.ofRun(page);
  }

  /** Keeps the first accusation of each node, but not every one that repeats it. */
  private static JsonNode abridged(JsonNode result) {
    ObjectNode copy = result.deepCopy();
    copy.remove("flows");
    JsonNode all = result.at("/detection/accusations");
    ArrayNode kept =
        copy.withObjectProperty("detection").put("total", all.size()).putArray("accusations");
    Set<String> accused = new HashSet<>();
    for (JsonNode accusation : all) {
      if (accused.add(accusation.path("node").asText())
          || kept.size() < MOST_REPEATED_ACCUSATIONS) {
        kept.add(accusation);
      }
    }
    return copy;
  }

  private final class Replay implements Observer {
    @Override
    public void arrived(long time, int node, Address from, DataPacket packet) {
      int previous = numberOf(from);
      if (previous >= 0) {
        routes.mark(List.of(packet.flow(), previous, node), stepOf(time));
      }
    }

    @Override
    public void dropped(long time, int node, DataPacket packet, String cause) {
      drops.mark(List.<Object>of(node, cause), stepOf(time));
    }

    @Override
    public void reported(long time, int node, Event event) {
      if (event instanceof Event.LinkExcluded link
          && exclusions.size() < MOST_EXCLUSIONS
          && isHonest(node)) {
        int one = numberOf(link.one());
        int other = numberOf(link.other());
        if (one >= 0 && other >= 0) {
          exclusions.putIfAbsent(List.of(Math.min(one, other), Math.max(one, other)), time);
        }
      }
    }

    private boolean isHonest(int node) {
      return experiment.attackers().stream().noneMatch(attacker -> attacker.node() == node);
    }

    private int numberOf(Address address) {
      return Addresses.node(address, experiment.network().names().size());
    }

    private int stepOf(long time) {
      return TimeSeries.part(time, experiment.network().duration(), STEPS);
    }
  }
}
