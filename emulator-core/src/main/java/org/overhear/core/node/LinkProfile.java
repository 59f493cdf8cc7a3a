package org.overhear.core.node;

/**
 * What a node's administrator knows of its interface.
 *
 * @param dataRate bits a second
 * @param controlRate bits a second, for RTS, CTS, ACK and broadcasts
 * @param range metres
 * @param loss the configured chance that a receiver misses a frame
 */
public record LinkProfile(
    Mac mac, double dataRate, double controlRate, double range, boolean rts, double loss, int mtu) {
  /** How nodes share the medium. */
  public enum Mac {
    /** 802.11b. */
    DCF,
    /** The frames of 802.11b without contention or collisions. */
    IDEAL,
    /** Switched Ethernet. */
    WIRED
  }

  public static final LinkProfile DEFAULT = new LinkProfile(Mac.DCF, 2e6, 1e6, 250, false, 0, 1500);

  public LinkProfile withMac(Mac newMac) {
    return new LinkProfile(newMac, dataRate, controlRate, range, rts, loss, mtu);
  }

  public LinkProfile withRts(boolean newRts) {
    return new LinkProfile(mac, dataRate, controlRate, range, newRts, loss, mtu);
  }

  public LinkProfile withLoss(double newLoss) {
    return new LinkProfile(mac, dataRate, controlRate, range, rts, newLoss, mtu);
  }
}
