package org.overhear.wire.ospf;

import java.util.List;
import org.overhear.wire.Address;

/**
 * An OSPFv2 packet with all that follows it in its datagram.
 *
 * @param signalling the TLVs of its RFC 5613 link-local signalling block, if it has one
 */
public record OspfPacket(
    Address router,
    Address area,
    Authentication authentication,
    OspfMessage message,
    List<Tlv> signalling) {
  /** The IP protocol number. */
  public static final int PROTOCOL = 89;

  public static final Address ALL_ROUTERS = Address.parse("224.0.0.5");

  public OspfPacket {
    signalling = List.copyOf(signalling);
    if (!signalling.isEmpty() && !message.announcesSignalling()) {
      throw new IllegalArgumentException(
          "a signalling block follows only a hello or a description with the L option");
    }
  }

  /** A backbone packet without authentication or signalling. */
  public static OspfPacket of(Address router, OspfMessage message) {
    return new OspfPacket(router, Address.ANY, Authentication.NONE, message, List.of());
  }
}
