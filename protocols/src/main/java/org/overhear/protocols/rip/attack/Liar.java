package org.overhear.protocols.rip.attack;

import java.util.List;
import java.util.function.Consumer;
import org.overhear.core.node.Node;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.attack.DataDropper;
import org.overhear.protocols.rip.api.Envelope;
import org.overhear.protocols.rip.api.Publication;
import org.overhear.protocols.rip.api.RipHooks;
import org.overhear.protocols.rip.api.UpdateEvent;
import org.overhear.wire.rip.RipMessage;
import org.overhear.wire.rip.TreeEntry;

/** Tells a lie in every update, and drops the data that this attracts. */
class Liar extends DataDropper implements RipHooks {
  final Node node;
  final Adversary adversary;
  private final Lie lie;
  private long responses;

  Liar(Context context, Adversary adversary, Lie lie) {
    super(context, adversary);
    this.adversary = adversary;
    this.lie = lie;
    node = context.node();
  }

  /** What it shows the trusted router. */
  List<TreeEntry> forTrustedRouter(List<TreeEntry> truth, List<TreeEntry> told) {
    return told;
  }

  @Override
  public final void onSendMessage(Envelope envelope, Consumer<Envelope> next) {
    RipMessage truth = envelope.message();
    RipMessage told =
        truth.command() == RipMessage.RESPONSE
            ? truth.withEntries(lie.inResponse(truth.entries()))
            : truth;
    if (!told.equals(truth)) {
      // A plain response has no number. This one stays unique across reboots.
      responses = Math.max(responses + 1, node.now());
      tampered(responses);
      node.report(new UpdateEvent(UpdateEvent.Step.SENT, node.address(), responses));
    }
    next.accept(envelope.with(told));
  }

  @Override
  public final void onPublish(Publication truth, Consumer<Publication> next) {
    List<TreeEntry> told = lie.inTree(truth.forNeighbours());
    if (!told.equals(truth.forNeighbours())) {
      tampered(truth.number());
    }
    next.accept(
        new Publication(truth.number(), told, forTrustedRouter(truth.forTrustedRouter(), told)));
  }

  private void tampered(long number) {
    adversary.acted();
    node.report(new UpdateEvent(UpdateEvent.Step.TAMPERED, node.address(), number));
  }
}
