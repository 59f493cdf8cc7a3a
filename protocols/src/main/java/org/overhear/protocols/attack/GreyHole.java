package org.overhear.protocols.attack;

import com.google.auto.service.AutoService;
import java.util.List;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.stack.Listed;

/** The attack that nothing in the routing messages gives away. */
@AutoService(Attack.class)
public final class GreyHole extends Listed implements Attack {
  private static final Option<Double> DROP = DataDropper.dropOption(0.5);

  public GreyHole() {
    super("grey-hole", "Routes honestly, then drops some of the data.", List.of(DROP));
  }

  @Override
  public Hooks install(Context context, Adversary adversary) {
    return new DataDropper(context, adversary, DROP);
  }
}
