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

/** Makes the routes through it look the shortest. */
@AutoService(Attack.class)
public final class HopCountCut extends AodvAttack {

  public HopCountCut() {
    super(
        "hop-count-cut",
        "Zeroes the hop count in the requests and replies that it forwards, and drops the data.",
        List.of(DataDropper.DROP));
  }

  @Override
  public Hooks install(Context context, Adversary adversary) {
    return new Cutter(context, adversary);
  }

  private static final class Cutter extends Falsifier {
    private final boolean chained;

    Cutter(Context context, Adversary adversary) {
      super(context, adversary);
      chained = faces("hash-chain") || faces("hardened");
    }

    /** A hash chain cannot be run backwards, but one can leave out one's own step. */
    private int cut(int hops) {
      return chained ? Math.max(0, hops - 1) : 0;
    }

    @Override
    Rreq falsify(Rreq request) {
      return request.withHopCount(cut(request.hopCount()));
    }

    @Override
    Rrep falsify(Rrep reply) {
      return reply.withHopCount(cut(reply.hopCount()));
    }
  }
}
