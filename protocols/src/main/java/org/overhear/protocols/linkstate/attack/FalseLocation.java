package org.overhear.protocols.linkstate.attack;

import com.google.auto.service.AutoService;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.attack.DataDropper;
import org.overhear.protocols.linkstate.api.Arc;
import org.overhear.wire.Address;

/**
 * Poses as a neighbour of the nodes furthest from it. Distance is in hops, so any graph will do.
 */
@AutoService(Attack.class)
public final class FalseLocation extends LinkStateAttack {
  private static final Option<Long> LINKS =
      Option.integer("links", 4, "How many distant nodes it claims as neighbours.").within(1, 1000);
  private static final Duration SURVEY_INTERVAL = Duration.ofSeconds(5);

  public FalseLocation() {
    super(
        "false-location",
        "Claims links to distant nodes, and drops the data.",
        DataDropper.DROP,
        LINKS);
  }

  @Override
  public Hooks install(Context context, Adversary adversary) {
    return new Pretender(context, adversary);
  }

  private static final class Pretender extends Liar {
    private List<Address> distant = List.of();

    Pretender(Context context, Adversary adversary) {
      super(context, adversary);
    }

    @Override
    public void start() {
      survey();
    }

    /** Looks until it has found enough, and then keeps to its story. */
    private void survey() {
      int wanted = context.options().getInt(LINKS);
      Map<Address, Integer> hops = new HashMap<>();
      context.members().forEach(node -> hops.put(node, linkState.path(node).size()));
      List<Address> found =
          context.members().stream()
              .filter(node -> hops.getOrDefault(node, 0) > 1)
              .sorted(Comparator.comparing(node -> -hops.getOrDefault(node, 0)))
              .limit(wanted)
              .toList();
      if (found.size() > distant.size()) {
        distant = found;
        linkState.advertise();
      }
      if (distant.size() < wanted) {
        context.node().after(SURVEY_INTERVAL, this::survey);
      }
    }

    @Override
    List<Arc> lie(List<Arc> links) {
      List<Arc> claimed = new ArrayList<>(links);
      distant.stream()
          .filter(node -> !linkState.isNeighbour(node))
          .map(linkState::linkTo)
          .forEach(claimed::add);
      return claimed;
    }
  }
}
