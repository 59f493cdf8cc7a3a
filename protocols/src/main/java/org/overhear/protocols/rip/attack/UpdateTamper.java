package org.overhear.protocols.rip.attack;

import com.google.auto.service.AutoService;
import java.util.List;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.attack.DataDropper;

/** The attacker of the trusted router's evaluation. */
@AutoService(Attack.class)
public final class UpdateTamper extends RipAttack {
  private static final Option<Boolean> EVADE =
      Option.flag(
          "evade", false, "Choose the entries so as to pass the checks, in place of at random.");

  public UpdateTamper() {
    super(
        "update-tamper",
        "Changes some entries of each update so as to look nearer, and drops the data.",
        List.of(DataDropper.DROP, Lie.PAIRS, EVADE));
  }

  @Override
  public Hooks install(Context context, Adversary adversary) {
    Lies lies = new Lies(context);
    int pairs = context.options().getInt(Lie.PAIRS);
    return new Liar(
        context,
        adversary,
        context.options().get(EVADE) ? lies.evasive(pairs) : lies.atRandom(pairs));
  }
}
