package org.overhear.protocols.api;

/** A kind of attack. An implementation is public and has a constructor without arguments. */
public interface Attack extends Component {
  /** The protocol that it attacks: {@code aodv}, {@code link-state}, {@code rip} or any. */
  default String protocol() {
    return ANY_PROTOCOL;
  }

  /** Makes one node's hooks, when the attack starts and again after each reboot. */
  Hooks install(Context context, Adversary adversary);
}
