package org.overhear.protocols.attack;

import com.google.auto.service.AutoService;
import java.util.List;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.api.Option;

/** The attack that nothing in the routing messages gives away. */
@AutoService(Attack.class)
public final class GreyHole implements Attack {
  private static final Option<Double> DROP = DataDropper.dropOption(0.5);

  @Override
  public String name() {
    return "grey-hole";
  }

  @Override
  public String summary() {
    return "Routes honestly, then drops some of the data.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(DROP);
  }

  @Override
  public Hooks install(Context context, Adversary adversary) {
    return new DataDropper(context, adversary, DROP);
  }
}
