package org.overhear.wire.rip;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.overhear.wire.Address;

/**
 * A RIP request or response of any version, RFC 2453 §3.6 and §4.
 *
 * <pre>
 * byte 0         1         2        4
 *      | command | version | unused | authentication, if any | entries | trailer, if any
 * </pre>
 *
 * @param entries all but the authentication; one of family 0xFFFF here was not the first
 */
public record RipMessage(
    int command,
    int version,
    int unused,
    @Nullable Authentication authentication,
    List<RipEntry> entries) {
  public static final int PORT = 520;
  public static final Address GROUP = Address.parse("224.0.0.9");
  public static final int REQUEST = 1;
  public static final int RESPONSE = 2;

  public RipMessage {
    entries = List.copyOf(entries);
  }

  public static RipMessage request(List<RipEntry> entries) {
    return new RipMessage(REQUEST, 2, 0, null, entries);
  }

  public static RipMessage response(List<RipEntry> entries) {
    return new RipMessage(RESPONSE, 2, 0, null, entries);
  }

  /** §3.9.1: a request with one entry, of family zero and metric infinity. */
  public boolean asksForWholeTable() {
    return command == REQUEST
        && entries.size() == 1
        && entries.get(0).family() == 0
        && entries.get(0).metric() == RipEntry.INFINITY;
  }

  public RipMessage withAuthentication(@Nullable Authentication newAuthentication) {
    return new RipMessage(command, version, unused, newAuthentication, entries);
  }

  public RipMessage withEntries(List<RipEntry> newEntries) {
    return new RipMessage(command, version, unused, authentication, newEntries);
  }
}
