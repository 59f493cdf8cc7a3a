package org.overhear.protocols.aodv.defence;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.overhear.core.node.Node;
import org.overhear.core.node.Timer;
import org.overhear.wire.Address;
import org.overhear.wire.aodv.Rrep;
import org.overhear.wire.aodv.defence.DriClaim;
import org.overhear.wire.aodv.defence.FurtherReply;

/**
 * A source's check of one reply. It follows the next hops until it reaches a node it can believe.
 */
final class CrossCheck {
  private static final Duration PATIENCE = Duration.ofMillis(400);

  /** A reply held for much longer would tell of a route that has expired. */
  private static final long LONGEST = Duration.ofSeconds(3).toNanos();

  /** Extra hops for the first FRq, which has to go round the suspects. */
  private static final int DETOUR = 3;

  /**
   * How a check ended. It is inconclusive if the route is not secure and there are no black holes.
   */
  record Verdict(boolean secure, List<Address> blackHoles) {
    static final Verdict SECURE = new Verdict(true, List.of());
    static final Verdict INCONCLUSIVE = new Verdict(false, List.of());
  }

  /** Whether a node says that it routed data through the next, and whether the next agrees. */
  private record Link(Address node, boolean claimed, boolean confirmed) {
    boolean isDenied() {
      return claimed && !confirmed;
    }
  }

  private final Node node;
  private final DriCourier courier;
  private final DriTable table;
  private final Rrep reply;
  private final Consumer<Verdict> outcome;
  private final long deadline;
  private final List<Link> links = new ArrayList<>();
  private final List<Address> suspects = new ArrayList<>();
  private Timer timer = Timer.NONE;
  private boolean over;

  CrossCheck(Node node, DriCourier courier, DriTable table, Rrep reply, Consumer<Verdict> outcome) {
    this.node = node;
    this.courier = courier;
    this.table = table;
    this.reply = reply;
    this.outcome = outcome;
    deadline = node.now() + LONGEST;
  }

  /** Asks the next hop that a node has named about it. */
  void follow(DriClaim claim) {
    suspects.add(claim.replier());
    if (claim.nextHop().equals(node.address())) {
      links.add(
          new Link(claim.replier(), claim.entry().through(), table.entry(claim.replier()).from()));
      end(new Verdict(false, blackHoles()));
    } else if (suspects.contains(claim.nextHop())
        || claim.nextHop().equals(Address.ANY)
        || node.now() > deadline) {
      end(Verdict.INCONCLUSIVE);
    } else {
      ask(
          claim,
          Math.min(reply.hopCount() + DETOUR, DriCourier.WHOLE_NETWORK),
          () -> ask(claim, DriCourier.WHOLE_NETWORK, () -> end(Verdict.INCONCLUSIVE)));
    }
  }

  private void ask(DriClaim claim, int ttl, Runnable unanswered) {
    int step = links.size();
    timer = node.after(PATIENCE, unanswered);
    courier.ask(
        claim.nextHop(),
        reply.destination(),
        suspects,
        ttl,
        answer -> {
          if (!over && links.size() == step) {
            timer.cancel();
            weigh(claim, answer);
          }
        });
  }

  private void weigh(DriClaim claim, FurtherReply answer) {
    Address witness = answer.witness();
    Link link = new Link(claim.replier(), claim.entry().through(), answer.suspectEntry().from());
    links.add(link);
    if (witness.equals(reply.destination()) || table.isReliable(witness)) {
      List<Address> blackHoles = blackHoles();
      if (blackHoles.isEmpty()) {
        answer.reliable().forEach(table::clear);
      }
      end(blackHoles.isEmpty() ? Verdict.SECURE : new Verdict(false, blackHoles));
    } else if (link.isDenied() && answer.nextHop().equals(Address.ANY)) {
      // The paper's worked example: a witness with no route to offer has nothing to gain.
      end(new Verdict(false, blackHoles()));
    } else {
      follow(new DriClaim(witness, answer.nextHop(), answer.nextHopEntry()));
    }
  }

  /**
   * The last node whose claim was denied, since every witness beyond it has been cleared, and those
   * before it that say they have routed data through it, since they should have checked it first.
   */
  private List<Address> blackHoles() {
    int liar = links.size() - 1;
    while (liar >= 0 && !links.get(liar).isDenied()) {
      liar--;
    }
    List<Address> found = new ArrayList<>();
    for (int i = liar; i >= 0 && links.get(i).claimed; i--) {
      found.add(0, links.get(i).node);
    }
    return found;
  }

  private void end(Verdict verdict) {
    over = true;
    outcome.accept(verdict);
  }
}
