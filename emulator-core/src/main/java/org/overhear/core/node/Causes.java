package org.overhear.core.node;

/** The causes of loss that the emulator and several protocols share. Others may be added freely. */
public final class Causes {
  /** An attacker discarded it. */
  public static final String ATTACK = "attack";

  /** It arrived, or was caught on its way, with other contents than it was sent with. */
  public static final String TAMPERED = "tampered";

  public static final String NO_ROUTE = "no-route";

  /** The interface queue was full. */
  public static final String QUEUE_FULL = "queue-full";

  /** The buffer of packets waiting for a route was full. */
  public static final String BUFFER_FULL = "buffer-full";

  /** The MAC gave up on the next hop. */
  public static final String LINK_FAILURE = "link-failure";

  /** It was sent and never arrived, and the sender could not tell. */
  public static final String LINK_LOSS = "link-loss";

  public static final String TTL_EXPIRED = "ttl-expired";

  /** The node that held it went down. */
  public static final String NODE_DOWN = "node-down";

  private Causes() {}
}
