package org.overhear.core.radio;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.overhear.core.spec.Fading;
import org.overhear.core.spec.Track;

/** Nakagami fading. A frame that fades below the threshold is neither received nor sensed. */
final class DistanceFading implements Neighbourhood {
  /** Nodes so far off that they would hear less than this share of frames are left out. */
  private static final double NEGLIGIBLE = 1e-3;

  private static final int STEPS = 4096;

  private final Plane plane;
  private final RandomGenerator random;
  private final double step;
  private final double[] chanceAtStep = new double[STEPS + 2];

  DistanceFading(Fading.Nakagami model, List<Track> tracks, double range, RandomGenerator random) {
    this.random = random;
    GammaDistribution gain = GammaDistribution.of(model.m(), 1 / model.m());
    double reach =
        range * StrictMath.pow(gain.inverseSurvivalProbability(NEGLIGIBLE), 1 / model.exponent());
    step = reach / STEPS;
    Arrays.setAll(
        chanceAtStep,
        i -> gain.survivalProbability(StrictMath.pow(i * step / range, model.exponent())));
    plane = new Plane(tracks, reach);
  }

  @Override
  public int[] of(int node, long now) {
    return Arrays.stream(plane.of(node, now))
        .filter(
            other ->
                random.nextDouble()
                    < chanceAtStep[(int) (plane.distance(node, other, now) / step + 0.5)])
        .toArray();
  }
}
