package org.overhear.protocols.defence;

/**
 * A cautious estimate of how often an observer misses what an honest node did. Feed it outcomes
 * that the node on trial does not control, or that node raises its own allowance.
 */
public final class MissRate {
  /** The first guess counts as this many observations. */
  private static final double PRIOR_WEIGHT = 10;

  /** Each observation weighs this much of the next, so that the estimate follows the load. */
  private static final double FADING = 0.995;

  private static final double STANDARD_ERRORS = 2;

  private final double floor;
  private double misses;
  private double observations = PRIOR_WEIGHT;

  /**
   * Starts from a guess.
   *
   * @param floor the estimate never falls below this
   */
  public MissRate(double firstGuess, double floor) {
    this.floor = floor;
    misses = firstGuess * PRIOR_WEIGHT;
  }

  public void observe(boolean missed) {
    misses = misses * FADING + (missed ? 1 : 0);
    observations = observations * FADING + 1;
  }

  /** The upper end of Wilson's interval, which is never 0. */
  public double upperBound() {
    double squared = STANDARD_ERRORS * STANDARD_ERRORS;
    double spread = Math.sqrt(misses * (1 - misses / observations) + squared / 4);
    double bound = (misses + squared / 2 + STANDARD_ERRORS * spread) / (observations + squared);
    return Math.min(1, Math.max(floor, bound));
  }
}
