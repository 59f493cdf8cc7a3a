package org.overhear.core.time;

import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * The random numbers for one purpose in one run. The JDK may change how its generators derive
 * ranges and distributions, so those come from Commons RNG and {@link StrictMath}.
 */
public final class RandomStream implements RandomGenerator {
  private final UniformRandomProvider source;

  public RandomStream(long seed, String purpose) {
    this(seed, purpose, -1);
  }

  /** The stream of one of several users, such as nodes, of the same purpose. */
  public RandomStream(long seed, String purpose, int user) {
    long state = scramble(scramble(seed) + user);
    for (int i = 0; i < purpose.length(); i++) {
      state = scramble(state + purpose.charAt(i));
    }
    source = new SplitMix64(state);
  }

  private static long scramble(long value) {
    return new SplitMix64(value).nextLong();
  }

  @Override
  public long nextLong() {
    return source.nextLong();
  }

  @Override
  public long nextLong(long bound) {
    return source.nextLong(bound);
  }

  @Override
  public long nextLong(long origin, long bound) {
    return source.nextLong(origin, bound);
  }

  @Override
  public int nextInt(int bound) {
    return source.nextInt(bound);
  }

  @Override
  public int nextInt(int origin, int bound) {
    return source.nextInt(origin, bound);
  }

  @Override
  public double nextDouble() {
    return source.nextDouble();
  }

  @Override
  public double nextDouble(double bound) {
    return nextDouble() * bound;
  }

  /** Uniform between the two, which may be equal. */
  @Override
  public double nextDouble(double origin, double bound) {
    return origin + nextDouble() * (bound - origin);
  }

  @Override
  public double nextExponential() {
    return -StrictMath.log(1 - nextDouble());
  }

  @Override
  public double nextGaussian() {
    return StrictMath.sqrt(2 * nextExponential()) * StrictMath.cos(2 * Math.PI * nextDouble());
  }

  @Override
  public double nextGaussian(double mean, double deviation) {
    return mean + deviation * nextGaussian();
  }
}
