package org.overhear.core.actor;

import java.math.BigDecimal;

/** A node's software threw. The message says where and when, so that the run can be repeated. */
public final class NodeFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  NodeFailure(String node, long time, long seed, Throwable cause) {
    super(
        "on node "
            + node
            + " at "
            + BigDecimal.valueOf(time, 9).stripTrailingZeros().toPlainString()
            + "s with seed "
            + seed
            + ": "
            + cause,
        cause);
  }
}
