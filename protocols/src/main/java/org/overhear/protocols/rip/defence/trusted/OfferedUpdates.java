package org.overhear.protocols.rip.defence.trusted;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.overhear.core.node.Event;
import org.overhear.core.node.Node;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.protocols.rip.defence.tree.Forest;
import org.overhear.protocols.rip.defence.tree.Seals;
import org.overhear.protocols.rip.defence.tree.TreeChecks;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.rip.Sealed.Submission;
import org.overhear.wire.rip.Sealed.Update;
import org.overhear.wire.rip.Sealed.Verdict;
import org.overhear.wire.rip.ValidationFlag;

/** Holds each neighbour's update until a trusted router has ruled on it, and acts on the ruling. */
final class OfferedUpdates {
  private static final int MAX_VERDICTS = 4096;

  /** What the router does about an update that is not simply accepted. */
  interface Listener {
    void rejected(Address neighbour);

    void overdue();

    void remind(Address neighbour, long number);
  }

  private final Node node;
  private final boolean submits;
  private final Seals seals;
  private final Forest forest;
  private final TrustPost post;
  private final Listener listener;
  private final Waiting waiting;

  /** Each origin's latest, which may come before the update does. */
  private final Map<Address, Verdict> verdicts = new BoundedMap<>(MAX_VERDICTS);

  OfferedUpdates(
      Context context,
      Rules.Method method,
      Seals seals,
      Forest forest,
      TrustPost post,
      Listener listener) {
    this.seals = seals;
    this.forest = forest;
    this.post = post;
    this.listener = listener;
    node = context.node();
    submits = method == Rules.Method.NEIGHBOURS_SUBMIT;
    waiting = new Waiting(context, this::chase);
  }

  void hold(Update update) {
    Waiting.Held held =
        new Waiting.Held(update.origin(), update.number(), update, seals.digest(update));
    Verdict early = verdicts.get(update.origin());
    if (early != null && early.number() == update.number()) {
      apply(early, held);
      return;
    }
    waiting.hold(held);
    if (submits) {
      waiting.spread(held, () -> submit(update, 0));
    }
  }

  /** Waits for an update that is to come by way of the trusted router. */
  void expect(Address neighbour, long number) {
    if (!isSettled(neighbour, number)) {
      waiting.hold(new Waiting.Held(neighbour, number, null, Bytes.EMPTY));
    }
  }

  boolean isSettled(Address neighbour, long number) {
    Verdict verdict = verdicts.get(neighbour);
    return forest.from(neighbour).filter(update -> update.number() >= number).isPresent()
        || (verdict != null && verdict.number() >= number && !verdict.flag().valid());
  }

  void forget(Address neighbour) {
    waiting.release(neighbour, Long.MAX_VALUE);
  }

  private void submit(Update update, int attempt) {
    post.sendUp(new Submission(List.of(node.address()), update), attempt);
  }

  private void chase(Waiting.Held held, int attempt) {
    Update update = held.update();
    if (submits && update != null && changesNothing(update)) {
      waiting.release(held.origin(), held.number());
      return;
    }
    node.report(new Event.Count("trusted-router.overdue-answers", 1));
    listener.overdue();
    if (submits && update != null) {
      submit(update, attempt);
    } else {
      post.renewTrails(attempt);
      listener.remind(held.origin(), held.number());
    }
  }

  /** Such an update is not worth submitting twice, since the next regular one does as well. */
  private boolean changesNothing(Update update) {
    return forest
        .from(update.origin())
        .filter(old -> old.entries().equals(update.entries()))
        .isPresent();
  }

  void relayed(Update update) {
    waiting.release(update.origin(), update.number());
    forest.accept(update);
  }

  /** A bare flag names no update, and an answer comes far sooner than the next update as a rule. */
  void flagged(ValidationFlag flag) {
    waiting.last().ifPresent(held -> settle(held, flag.valid()));
  }

  void ruled(Verdict verdict) {
    verdicts.merge(
        verdict.origin(), verdict, (old, fresh) -> fresh.number() >= old.number() ? fresh : old);
    waiting.find(verdict.origin(), verdict.number()).ifPresent(held -> apply(verdict, held));
  }

  private void apply(Verdict verdict, Waiting.Held held) {
    Update update = held.update();
    if (update != null && !verdict.digest().equals(held.digest())) {
      TreeChecks.report(node, update, Optional.of("the trusted router was shown another"));
      settle(held, false);
    } else {
      settle(held, verdict.flag().valid());
    }
  }

  private void settle(Waiting.Held held, boolean valid) {
    waiting.release(held.origin(), held.number());
    if (!valid) {
      listener.rejected(held.origin());
    } else if (held.update() != null) {
      forest.accept(held.update());
    }
  }
}
