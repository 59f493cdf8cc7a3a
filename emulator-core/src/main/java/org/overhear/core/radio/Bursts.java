package org.overhear.core.radio;

import java.util.HashMap;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.overhear.core.spec.Fading;

/** Gilbert-Elliott loss: a two-state Markov chain for each link, sampled when a frame needs it. */
final class Bursts {
  private record Sample(long time, boolean bad) {}

  private final Fading.GilbertElliott model;
  private final RandomGenerator random;
  private final Map<Long, Sample> latest = new HashMap<>();

  Bursts(Fading.GilbertElliott model, RandomGenerator random) {
    this.model = model;
    this.random = random;
  }

  boolean loses(int from, int to, long now) {
    double chanceOfBad = model.meanBad() / ((double) model.meanGood() + model.meanBad());
    Sample before = latest.get(Links.pair(from, to));
    if (before != null) {
      double rate = 1.0 / model.meanGood() + 1.0 / model.meanBad();
      double memory = StrictMath.exp(-rate * (now - before.time()));
      chanceOfBad += memory * ((before.bad() ? 1 : 0) - chanceOfBad);
    }
    boolean bad = random.nextDouble() < chanceOfBad;
    latest.put(Links.pair(from, to), new Sample(now, bad));
    return random.nextDouble() < (bad ? model.lossWhenBad() : model.lossWhenGood());
  }
}
