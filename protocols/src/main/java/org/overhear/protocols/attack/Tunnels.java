package org.overhear.protocols.attack;

import java.util.ArrayList;
import java.util.List;
import org.overhear.wire.Address;

/** Which of a wormhole's attackers are joined. */
public final class Tunnels {
  private Tunnels() {}

  /** Attackers pair off in the scenario's order. One left over joins the first. */
  public static List<Address> farEnds(List<Address> gang, Address self) {
    List<Address> farEnds = new ArrayList<>();
    for (int i = 0; i < gang.size(); i += 2) {
      Address one = gang.get(i);
      Address other = gang.get((i + 1) % gang.size());
      if (one.equals(self) != other.equals(self)) {
        farEnds.add(one.equals(self) ? other : one);
      }
    }
    return farEnds;
  }
}
