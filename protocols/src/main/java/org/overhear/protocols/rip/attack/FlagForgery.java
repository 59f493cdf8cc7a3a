package org.overhear.protocols.rip.attack;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.function.Consumer;
import org.overhear.core.node.Hop;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.attack.DataDropper;
import org.overhear.protocols.rip.api.Datagrams;
import org.overhear.protocols.rip.defence.tree.Seals;
import org.overhear.protocols.rip.defence.trusted.TrustedRouter;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.link.MacAddress;
import org.overhear.wire.rip.Sealed;
import org.overhear.wire.rip.Sealed.Update;
import org.overhear.wire.rip.Sealed.Verdict;
import org.overhear.wire.rip.TreeMessage;
import org.overhear.wire.rip.ValidationFlag;

/** Answers for the trusted router before that can. */
@AutoService(Attack.class)
public final class FlagForgery extends RipAttack {
  public FlagForgery() {
    super(
        "flag-forgery",
        "Follows each of a black hole's updates with a forged valid flag, and drops the data.",
        List.of(DataDropper.DROP));
  }

  @Override
  public Hooks install(Context context, Adversary adversary) {
    return new Forger(context, adversary);
  }

  private static final class Forger extends Liar {
    private final Context context;
    private final boolean bare;

    Forger(Context context, Adversary adversary) {
      super(context, adversary, new Lies(context).everythingIsNear());
      this.context = context;
      bare =
          context
              .defence(TrustedRouter.NAME)
              .map(options -> options.get(TrustedRouter.BARE))
              .orElse(false);
    }

    @Override
    public void onSend(Hop hop, Consumer<Hop> next) {
      next.accept(hop);
      if (!context.trustedRouters().isEmpty()
          && Datagrams.treeMessage(hop.packet()).orElse(null) instanceof Sealed sealed
          && sealed.sender().equals(node.address())
          && sealed.body() instanceof Update update) {
        Address trusted = context.trustedRouters().get(0);
        ValidationFlag flag =
            new ValidationFlag(MacAddress.of(trusted), MacAddress.of(hop.to()), true);
        TreeMessage forged = bare ? flag : enveloped(flag, update, sealed);
        adversary.acted();
        next.accept(hop.with(Datagrams.of(trusted, hop.to(), 1, forged, node)));
      }
    }

    /** All is right but the MAC, whose key it lacks. It reuses the one on its update. */
    private Sealed enveloped(ValidationFlag flag, Update update, Sealed own) {
      Bytes digest = Seals.digest(update, context.keys());
      Verdict verdict = new Verdict(flag, update.origin(), update.number(), digest);
      return new Sealed(flag.source().host(), own.receiver(), own.sequence(), verdict, own.mac());
    }
  }
}
