package org.overhear.core.spec;

/** Loss that depends on distance or on time, on top of the flat loss. */
public sealed interface Fading {
  /**
   * Received power is gamma-distributed with shape {@code m}; 1 is Rayleigh fading. Its mean falls
   * with distance to the power {@code exponent}, and equals the receiver's threshold at the link's
   * range. It needs positions and a radio.
   */
  record Nakagami(double m, double exponent) implements Fading {}

  /** Each link is good or bad for exponentially distributed times with these means. */
  record GilbertElliott(long meanGood, long meanBad, double lossWhenGood, double lossWhenBad)
      implements Fading {}
}
