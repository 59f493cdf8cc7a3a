package org.overhear.protocols.aodv.attack;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.overhear.core.node.Hop;
import org.overhear.protocols.aodv.api.Envelope;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.attack.DataDropper;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;
import org.overhear.wire.aodv.AodvMessage;
import org.overhear.wire.aodv.CustomMessage;
import org.overhear.wire.aodv.Rreq;
import org.overhear.wire.aodv.defence.DriEntry;
import org.overhear.wire.aodv.defence.FurtherReply;

/** Black holes that defeat a check of the next hop alone, because that is an accomplice. */
@AutoService(Attack.class)
public final class CooperativeBlackHole extends AodvAttack {

  public CooperativeBlackHole() {
    super(
        "cooperative-black-hole",
        "Black holes that name and vouch for each other when checked.",
        List.of(DataDropper.DROP, Forger.LEAD));
  }

  @Override
  public Hooks install(Context context, Adversary adversary) {
    return new Accomplice(context, adversary);
  }

  private static final class Accomplice extends Forger {
    private final Map<Address, Boolean> honestNeighbours = new BoundedMap<>(64);

    Accomplice(Context context, Adversary adversary) {
      super(context, adversary);
    }

    @Override
    Address alibi(Rreq request) {
      List<Address> gang = adversary.gang();
      Address partner = gang.get((gang.indexOf(self) + 1) % gang.size());
      return partner.equals(self) ? request.destination() : partner;
    }

    @Override
    public void onReceive(Hop hop, Consumer<Hop> next) {
      if (!adversary.gang().contains(hop.from())) {
        honestNeighbours.put(hop.from(), true);
      }
      next.accept(hop);
    }

    /** Says yes to everything, and names a neighbour at random as its own next hop. */
    @Override
    public void onMessageOut(Envelope<AodvMessage> envelope, Consumer<Envelope<AodvMessage>> next) {
      FurtherReply truth =
          envelope.message() instanceof CustomMessage custom
              ? FurtherReply.of(custom).orElse(null)
              : null;
      if (truth == null || !truth.witness().equals(self)) {
        super.onMessageOut(envelope, next);
        return;
      }
      List<Address> others =
          honestNeighbours.keySet().stream().filter(node -> !node.equals(truth.source())).toList();
      Address named =
          others.isEmpty()
              ? truth.nextHop()
              : others.get(context.node().random("alibi").nextInt(others.size()));
      adversary.acted();
      next.accept(
          envelope.with(
              new FurtherReply(
                      truth.id(),
                      truth.source(),
                      self,
                      named,
                      new DriEntry(true, true),
                      USED,
                      adversary.gang())
                  .encode()));
    }
  }
}
