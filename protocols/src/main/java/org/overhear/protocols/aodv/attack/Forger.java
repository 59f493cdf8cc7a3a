package org.overhear.protocols.aodv.attack;

import java.util.function.Consumer;
import org.overhear.protocols.aodv.api.Envelope;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Option;
import org.overhear.wire.Address;
import org.overhear.wire.aodv.Rrep;
import org.overhear.wire.aodv.Rreq;

/** Answers every request for another node at once, and forwards none. */
class Forger extends Lure {
  static final Option<Long> LEAD = lead(1000);

  Forger(Context context, Adversary adversary) {
    super(context, adversary);
  }

  /** The node that a reply names as its next hop. One hop away, that is the destination. */
  Address alibi(Rreq request) {
    return request.destination();
  }

  @Override
  public void onNewRequest(Envelope<Rreq> envelope, Consumer<Envelope<Rreq>> next) {
    Rreq request = envelope.message();
    if (request.destination().equals(self)) {
      next.accept(envelope);
      return;
    }
    adversary.acted();
    Rrep reply = forgeReply(request, 1, context.options().getInt(LEAD));
    aodv.send(envelope.from(), 1, claiming(reply, self, alibi(request)));
  }
}
