package org.overhear.protocols.linkstate.score;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.overhear.core.metrics.Measurements;
import org.overhear.core.node.Causes;
import org.overhear.core.node.Event;
import org.overhear.core.observe.DataPacket;
import org.overhear.core.radio.Links;
import org.overhear.core.spec.Addresses;
import org.overhear.protocols.linkstate.DistortedCost;
import org.overhear.protocols.score.Scorer;
import org.overhear.protocols.score.Truth;
import org.overhear.wire.Address;

/** The result's {@code link_state}: the ratios of the paper's §5.2, and the excluded links. */
@AutoService(Scorer.class)
public final class LinkRatios implements Scorer {
  @Override
  public String protocol() {
    return "link-state";
  }

  @Override
  public Score begin(Truth truth) {
    return new Tally(truth);
  }

  private record Link(int low, int high) {
    static Link of(int one, int other) {
      return new Link(Math.min(one, other), Math.max(one, other));
    }
  }

  private static final class Tally implements Score {
    private final Truth truth;
    private final List<String> names;
    private final Set<Link> excluded = new LinkedHashSet<>();
    private final Set<Link> excludedByHonest = new LinkedHashSet<>();
    private final List<Map<String, Object>> exclusions = new ArrayList<>();
    private final Map<Integer, BitSet> droppedByFlow = new HashMap<>();

    private boolean costsDistorted;

    Tally(Truth truth) {
      this.truth = truth;
      names = truth.network().names();
    }

    @Override
    public void dropped(long time, int node, DataPacket packet, String cause) {
      if (cause.equals(Causes.ATTACK)) {
        droppedByFlow
            .computeIfAbsent(packet.flow(), flow -> new BitSet())
            .set((int) (packet.sequence() & Integer.MAX_VALUE));
      }
    }

    @Override
    public void reported(long time, int node, Event event) {
      costsDistorted |= event instanceof DistortedCost;
      if (!(event instanceof Event.LinkExcluded link)) {
        return;
      }
      int one = Addresses.node(link.one(), names.size());
      int other = Addresses.node(link.other(), names.size());
      if (one >= 0 && other >= 0) {
        excluded.add(Link.of(one, other));
        if (!truth.malicious().contains(node)) {
          excludedByHonest.add(Link.of(one, other));
        }
      }
      Map<String, Object> exclusion = new LinkedHashMap<>();
      exclusion.put("by", names.get(node));
      exclusion.put("link", List.of(nameOf(link.one()), nameOf(link.other())));
      exclusion.put("at_s", time / 1e9);
      exclusions.add(exclusion);
    }

    @Override
    public List<String> warnings() {
      return costsDistorted
          ? List.of(
              "some link costs do not fit a metric from 1 to 65535, so routes may not be the cheapest. Set protocol.cost-scale, by which each cost is multiplied.")
          : List.of();
    }

    private String nameOf(Address address) {
      int node = Addresses.node(address, names.size());
      return node < 0 ? address.toString() : names.get(node);
    }

    private boolean isMalicious(Link link) {
      return truth.malicious().contains(link.low()) || truth.malicious().contains(link.high());
    }

    @Override
    public Map<String, Object> figures(Measurements measured) {
      // Under movement, a link that an honest node excluded may not have been there at the start.
      Set<Link> links = new LinkedHashSet<>(excludedByHonest);
      Graph<Integer, DefaultWeightedEdge> survey = Links.survey(truth.network());
      survey
          .edgeSet()
          .forEach(
              edge -> links.add(Link.of(survey.getEdgeSource(edge), survey.getEdgeTarget(edge))));
      double malicious = (double) links.stream().filter(this::isMalicious).count();
      long detected =
          links.stream().filter(link -> isMalicious(link) && excluded.contains(link)).count();
      long wronged =
          links.stream().filter(link -> !isMalicious(link) && excluded.contains(link)).count();
      long dropped = droppedByFlow.values().stream().mapToLong(BitSet::cardinality).sum();
      Map<String, Object> figures = new LinkedHashMap<>();
      figures.put("false_positive_ratio", (double) wronged / links.size());
      figures.put("malicious_link_detection_ratio", detected / malicious);
      figures.put("malicious_drop_ratio", (double) dropped / measured.data().sent());
      figures.put("excluded_links", List.copyOf(exclusions));
      return Map.of("link_state", figures);
    }
  }
}
