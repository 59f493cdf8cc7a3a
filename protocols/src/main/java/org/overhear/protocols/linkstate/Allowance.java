package org.overhear.protocols.linkstate;

/**
 * The bytes that a router may retransmit. New LSAs draw on it too, so retransmission pauses while
 * they fill the air: it would collide with them, and they will supersede what it would repeat.
 */
final class Allowance {
  /** What a router and its neighbours may take of the medium between them. */
  private static final double SHARE_OF_MEDIUM = 0.1;

  /** Seconds of allowance that can be saved, or owed. */
  private static final double SECONDS_CARRIED = 2;

  private final Router router;
  private double seconds;
  private long updated;

  Allowance(Router router) {
    this.router = router;
  }

  boolean isLeft() {
    spend(0);
    return seconds > 0;
  }

  void spend(int bytes) {
    double bytesPerSecond =
        SHARE_OF_MEDIUM
            * router.node.link().controlRate()
            / 8
            / (router.neighbours.all().size() + 1);
    double earned = (double) (router.node.now() - updated) / Parameters.SECOND;
    updated = router.node.now();
    seconds =
        Math.max(
            -SECONDS_CARRIED, Math.min(SECONDS_CARRIED, seconds + earned) - bytes / bytesPerSecond);
  }
}
