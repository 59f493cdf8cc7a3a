package org.overhear.protocols.aodv.attack;

import java.util.function.Consumer;
import org.overhear.protocols.aodv.api.Envelope;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Context;
import org.overhear.wire.aodv.AodvMessage;
import org.overhear.wire.aodv.Rrep;
import org.overhear.wire.aodv.Rreq;

/**
 * Alters the requests and replies that it forwards. It also takes up the replies that it overhears,
 * so that its version competes even where the search passed it by.
 */
abstract class Falsifier extends Lure {
  Falsifier(Context context, Adversary adversary) {
    super(context, adversary);
    context.node().overhear();
  }

  abstract Rreq falsify(Rreq request);

  abstract Rrep falsify(Rrep reply);

  @Override
  public void onOverhearMessage(Envelope<AodvMessage> envelope) {
    if (envelope.message() instanceof Rrep reply
        && !reply.originator().equals(self)
        && !adversary.gang().contains(envelope.from())) {
      aodv.receive(envelope.with(reply.withFlags(reply.flags() & ~Rrep.ACK_REQUIRED)));
    }
  }

  @Override
  public void onMessageOut(Envelope<AodvMessage> envelope, Consumer<Envelope<AodvMessage>> next) {
    AodvMessage message = envelope.message();
    if (message instanceof Rreq request && !request.originator().equals(self)) {
      adversary.acted();
      message = falsify(request);
    } else if (message instanceof Rrep reply && !reply.destination().equals(self)) {
      adversary.acted();
      message = falsify(reply);
    }
    super.onMessageOut(envelope.with(message), next);
  }
}
