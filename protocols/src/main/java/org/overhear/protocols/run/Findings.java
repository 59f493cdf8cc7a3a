package org.overhear.protocols.run;

import java.util.List;
import java.util.Map;
import org.overhear.core.metrics.Measurements;
import org.overhear.crypto.Usage;

/**
 * Everything that a run found. Nodes go by name.
 *
 * @param links pairs of neighbours at time 0
 * @param figures the protocol's own keys for the result; see {@code Scorer.Score#figures}
 */
public record Findings(
    int links,
    Measurements measured,
    List<Conduct> adversaries,
    Detection detection,
    Usage crypto,
    List<String> trustedRouters,
    Map<String, Object> figures,
    List<String> warnings) {

  /** How many packets an attacker dropped, delayed, altered, forged or tunnelled. */
  public record Conduct(String node, String attack, long actions) {}

  /** The first time, in nanoseconds, that an honest node accused another. */
  public record Accusation(String by, String node, long at, String reason) {}

  /** The accusations, and how many malicious and honest nodes they name. */
  public record Detection(List<Accusation> accusations, int caught, int falselyAccused) {}
}
