package org.overhear.wire.rip;

import org.overhear.wire.link.MacAddress;

/**
 * The trusted router's answer as published. It names no update and has no MAC.
 *
 * <pre>
 * byte 0        6             12                             13
 *      | source | destination | signal: 00 valid, 01 invalid |
 * </pre>
 */
public record ValidationFlag(MacAddress source, MacAddress destination, boolean valid)
    implements TreeMessage {
  public static final int LENGTH = 13;
}
