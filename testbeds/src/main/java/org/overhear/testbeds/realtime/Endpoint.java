package org.overhear.testbeds.realtime;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.overhear.wire.Address;

/**
 * The UDP socket over which a device exchanges Ethernet frames, one to a datagram.
 *
 * @param sendTo where the device listens, or null to answer wherever it last spoke from
 */
public record Endpoint(InetSocketAddress listen, @Nullable InetSocketAddress sendTo) {
  private static final Address LOOPBACK = Address.parse("127.0.0.1");
  private static final Pattern FORM = Pattern.compile("(?:([\\w.]+):)?(\\d{1,5})");

  /**
   * Reads {@code PORT}, which is on loopback, or {@code ADDRESS:PORT}. No name is looked up.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static InetSocketAddress parse(String text) {
    Matcher parts = FORM.matcher(text);
    int port = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
    if (port < 1 || port > 0xFFFF) {
      throw new IllegalArgumentException(
          "\"" + text + "\" is not a UDP port. Write one such as 7001, or 127.0.0.1:7001.");
    }
    String host = parts.group(1);
    return socket(host == null || host.equals("localhost") ? LOOPBACK : Address.parse(host), port);
  }

  /** A port on loopback that the system will choose. */
  public static InetSocketAddress anyPort() {
    return socket(LOOPBACK, 0);
  }

  private static InetSocketAddress socket(Address address, int port) {
    try {
      return new InetSocketAddress(InetAddress.getByName(address.toString()), port);
    } catch (UnknownHostException e) {
      throw new IllegalStateException("a literal address needs no look-up", e);
    }
  }

  /** A socket address as {@link #parse} reads it. */
  public static String text(InetSocketAddress socket) {
    return socket.getAddress().getHostAddress() + ":" + socket.getPort();
  }
}
