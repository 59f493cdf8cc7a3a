package org.overhear.protocols.rip.defence.trusted;

import java.time.Duration;

/**
 * How updates are validated.
 *
 * @param bare whether flags travel without their envelope
 * @param warnsAll whether a negative flag goes to every router
 */
public record Rules(Method method, boolean bare, boolean warnsAll, Duration beaconInterval) {
  /** The paper's methods I, II and III. */
  public enum Method {
    NEIGHBOURS_SUBMIT,
    TRUSTED_ROUTER_RELAYS,
    ORIGIN_SUBMITS
  }
}
