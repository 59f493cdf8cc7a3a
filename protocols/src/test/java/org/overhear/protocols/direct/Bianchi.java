package org.overhear.protocols.direct;

/**
 * Saturation goodput of the DCF, after G. Bianchi, IEEE JSAC 18(3), 2000, for 1,000-byte UDP
 * payloads at 2 Mb/s with control frames at 1 Mb/s. Times are microseconds.
 */
final class Bianchi {
  private static final double SLOT = 20;
  private static final double SIFS = 10;
  private static final double DIFS = 50;
  private static final double DATA = 192 + (24 + 8 + 20 + 8 + 1000 + 4) * 8 / 2.0;
  private static final double RTS = 192 + 20 * 8;
  private static final double CTS_OR_ACK = 192 + 14 * 8;

  private Bianchi() {}

  static double megabits(int stations, boolean rts) {
    double attempt = attemptProbability(stations);
    double idle = Math.pow(1 - attempt, stations);
    double success = stations * attempt * Math.pow(1 - attempt, stations - 1);
    double exchange = (rts ? RTS + SIFS + CTS_OR_ACK + SIFS : 0) + DATA + SIFS + CTS_OR_ACK + DIFS;
    double collision = (rts ? RTS : DATA) + DIFS;
    return success * 8000 / (idle * SLOT + success * exchange + (1 - idle - success) * collision);
  }

  private static double attemptProbability(int stations) {
    double low = 0;
    double high = 1;
    while (high - low > 1e-12) {
      double attempt = (low + high) / 2;
      double collides = 1 - Math.pow(1 - attempt, stations - 1);
      double stages = 0;
      for (int stage = 0; stage < 5; stage++) {
        stages += Math.pow(2 * collides, stage);
      }
      if (attempt < 2 / (1 + 32 + collides * 32 * stages)) {
        low = attempt;
      } else {
        high = attempt;
      }
    }
    return low;
  }
}
