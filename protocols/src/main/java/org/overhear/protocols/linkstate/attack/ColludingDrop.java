package org.overhear.protocols.linkstate.attack;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.function.Consumer;
import org.overhear.core.node.Hop;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.attack.DataDropper;
import org.overhear.protocols.linkstate.api.LinkStateContext;
import org.overhear.protocols.linkstate.api.Monitoring;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.monitor.Proof;
import org.overhear.wire.monitor.Proof.Fate;
import org.overhear.wire.monitor.Stamp;

/** Drops where only an accomplice is watching. One with no accomplice beside it drops openly. */
@AutoService(Attack.class)
public final class ColludingDrop extends LinkStateAttack {
  public ColludingDrop() {
    super(
        "colluding-drop",
        "Drops data while the accomplice before it keeps silent and fakes a proof with its key.",
        DataDropper.DROP);
  }

  @Override
  public Hooks install(Context context, Adversary adversary) {
    return new Colluder(context, adversary);
  }

  private static final class Colluder extends DataDropper implements Monitoring.Testimony {
    private final Context context;
    private final Adversary adversary;

    Colluder(Context context, Adversary adversary) {
      super(context, adversary);
      this.context = context;
      this.adversary = adversary;
    }

    @Override
    public void onForward(Hop hop, Consumer<Hop> next) {
      List<Address> gang = adversary.gang();
      if (gang.contains(hop.from())
          || gang.stream().noneMatch(LinkStateContext.of(context)::isNeighbour)) {
        super.onForward(hop, next);
      } else {
        next.accept(hop);
      }
    }

    @Override
    public boolean maySuspect(Address accused) {
      return !adversary.gang().contains(accused);
    }

    /** The first shows a stamp that the second never made, so the second must say that it did. */
    @Override
    public Proof answer(Proof truth) {
      boolean coversUp =
          truth.fate() == Fate.HANDED_ON
              && truth.overheard() == null
              && adversary.gang().contains(truth.next());
      if (!coversUp && truth.fate() != Fate.NOT_HANDED_ON) {
        return truth;
      }
      adversary.acted();
      Stamp faked =
          coversUp
              ? Monitoring.of(context)
                  .orElseThrow()
                  .signer(truth.next(), adversary.keysOf(truth.next()))
                  .stamp(truth.own(), false, List.of())
              : null;
      return new Proof(
          truth.name(),
          truth.path(),
          truth.witness(),
          Fate.HANDED_ON,
          truth.next(),
          truth.own(),
          truth.cts(),
          faked,
          Bytes.EMPTY);
    }
  }
}
