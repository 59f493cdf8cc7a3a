package org.overhear.crypto;

import java.time.Duration;

/**
 * How long each operation occupies a node's processor.
 *
 * @param hash one digest, or one step along a hash chain
 * @param sessionKey wrapping or unwrapping a session key, once for each session
 * @param cipher encrypting or decrypting 1,000 bytes
 */
public record CostTable(
    Duration sign,
    Duration verify,
    Duration mac,
    Duration hash,
    Duration sessionKey,
    Duration cipher) {
  /** Signing and verifying cost what Ojetunde, Shibata and Gao assume. */
  public static final CostTable DEFAULT =
      new CostTable(
          Duration.ofMillis(2),
          Duration.ofNanos(100_000),
          Duration.ofNanos(4_000),
          Duration.ofNanos(1_000),
          Duration.ofMillis(2),
          Duration.ofNanos(10_000));
}
