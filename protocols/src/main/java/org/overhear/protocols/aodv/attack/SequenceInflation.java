package org.overhear.protocols.aodv.attack;

import com.google.auto.service.AutoService;
import java.util.List;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.attack.DataDropper;
import org.overhear.wire.aodv.Rrep;
import org.overhear.wire.aodv.Rreq;

/** Makes the routes through it look the freshest. */
@AutoService(Attack.class)
public final class SequenceInflation extends AodvAttack {

  public SequenceInflation() {
    super(
        "sequence-inflation",
        "Raises the sequence numbers in the requests and replies that it forwards, and drops the data.",
        List.of(DataDropper.DROP, Forger.LEAD));
  }

  @Override
  public Hooks install(Context context, Adversary adversary) {
    return new Inflater(context, adversary);
  }

  private static final class Inflater extends Falsifier {
    private final int lead;
    private final int signedLead;

    Inflater(Context context, Adversary adversary) {
      super(context, adversary);
      lead = context.options().getInt(Forger.LEAD);
      // Raising a signed number would only get the message, and so this node, left out.
      signedLead = faces("hardened") ? 0 : lead;
    }

    @Override
    Rreq falsify(Rreq request) {
      Rreq raised = request.withOriginatorSequence(request.originatorSequence().plus(signedLead));
      return request.has(Rreq.UNKNOWN_SEQUENCE)
          ? raised
          : raised.withDestinationSequence(request.destinationSequence().plus(lead));
    }

    @Override
    Rrep falsify(Rrep reply) {
      return reply.withSequence(reply.sequence().plus(signedLead));
    }
  }
}
