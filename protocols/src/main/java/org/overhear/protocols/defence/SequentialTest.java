package org.overhear.protocols.defence;

/**
 * Decides, one observation at a time, that a node loses more than an honest one would. The chance
 * that it ever says so of an honest node, however long the run, is at most {@code alpha}.
 *
 * <p>It is Wald's probability ratio test, begun afresh at every observation so that a long honest
 * past hides nothing. The test begun at observation k has the weight 1/(k(k+1)). The weights add up
 * to 1, so Ville's inequality bounds the weighted sum. That holds if an honest miss is never more
 * likely, whatever came before, than the rate given with it.
 */
public final class SequentialTest {
  private static final double CEILING = 1e100;

  private final double threshold;
  private final double dropShare;
  private double evidence;
  private long observations;
  private boolean convicted;

  /**
   * Starts with no evidence.
   *
   * @param alpha for a bound over several tests, divide it among them
   * @param dropShare the share of packets dropped by the attacker whom it finds soonest. It finds
   *     those down to about a third of that, more slowly.
   */
  public SequentialTest(double alpha, double dropShare) {
    threshold = 1 / alpha;
    this.dropShare = dropShare;
  }

  /**
   * Adds an observation, and says whether the evidence has ever been enough.
   *
   * @param honestMissRate the chance, above 0, of a miss here if the node is honest. It must be
   *     fixed before the outcome is known.
   */
  public boolean observe(boolean missed, double honestMissRate) {
    observations++;
    double ratio = missed ? 1 - dropShare + dropShare / honestMissRate : 1 - dropShare;
    double weight = 1.0 / observations / (observations + 1);
    evidence = Math.min(CEILING, (evidence + weight) * ratio);
    convicted |= evidence >= threshold;
    return convicted;
  }
}
