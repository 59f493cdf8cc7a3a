package org.overhear.protocols.linkstate.attack;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.function.Consumer;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.attack.DataDropper;
import org.overhear.protocols.linkstate.api.Arc;
import org.overhear.protocols.linkstate.api.RouterLsa;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.monitor.SignedList;
import org.overhear.wire.ospf.Lsa;

/** Corrupts routing tables. Two adjacent liars agree, so comparing their reports shows nothing. */
@AutoService(Attack.class)
public final class LinkCostLie extends LinkStateAttack {
  private static final Option<Double> CLAIM =
      Option.fraction(
          "claim",
          0.2,
          "Share of the true cost that it claims. A link to an accomplice gets the lowest.");
  private static final Option<Boolean> FORGE =
      Option.flag(
          "forge",
          false,
          "Also rewrite the LSAs that it floods, making the links that avoid it dear.");

  public LinkCostLie() {
    super(
        "link-cost-lie",
        "Understates its links' costs, jointly with an adjacent accomplice, and drops the data.",
        DataDropper.DROP,
        CLAIM,
        FORGE);
  }

  @Override
  public Hooks install(Context context, Adversary adversary) {
    return new Understater(context, adversary);
  }

  private static final class Understater extends Liar {
    Understater(Context context, Adversary adversary) {
      super(context, adversary);
    }

    @Override
    List<Arc> lie(List<Arc> links) {
      double claim = context.options().get(CLAIM);
      return links.stream()
          .map(
              arc ->
                  arc.withCost(
                      adversary.gang().contains(arc.to()) ? Arc.LOWEST_METRIC : arc.cost() * claim))
          .toList();
    }

    @Override
    public void onLsa(Lsa lsa, Consumer<Lsa> next) {
      next.accept(lsa);
      if (context.options().get(FORGE) && !adversary.gang().contains(lsa.key().advertiser())) {
        Bytes body = rewritten(lsa);
        if (!body.equals(lsa.body())) {
          adversary.acted();
          linkState.inject(
              Lsa.of(lsa.header().options(), lsa.key(), lsa.header().sequence() + 1, body));
        }
      }
    }

    /** A signed list keeps its old signature, since the attacker can make no other. */
    private Bytes rewritten(Lsa lsa) {
      if (!lsa.key().isOpaque(SignedList.LINKS)) {
        List<Arc> links = RouterLsa.links(lsa);
        return links.isEmpty()
            ? lsa.body()
            : RouterLsa.body(
                lsa.key().advertiser(),
                links.stream().map(arc -> arc.withCost(metricTo(arc.to()))).toList());
      }
      try {
        SignedList list = SignedList.decode(lsa.body());
        return new SignedList(
                list.entries().stream()
                    .map(entry -> new SignedList.Entry(entry.node(), metricTo(entry.node())))
                    .toList(),
                list.seal())
            .encode();
      } catch (MalformedPacket rejected) {
        return lsa.body();
      }
    }

    private int metricTo(Address node) {
      return adversary.gang().contains(node) ? Arc.LOWEST_METRIC : Arc.HIGHEST_METRIC;
    }
  }
}
