package org.overhear.wire;

/**
 * An IPv4 datagram, or a fragment of one. Routing traffic is marked as network control, as real
 * routers mark it, and everything else is data.
 *
 * @param fragmentation the header's flags and fragment offset, as one 16-bit field
 */
public record Packet(
    Address source,
    Address destination,
    int protocol,
    int ttl,
    int typeOfService,
    int identification,
    int fragmentation,
    Bytes options,
    Bytes payload) {
  public static final int UDP = 17;

  /** Class selector 6 of RFC 4594. */
  public static final int NETWORK_CONTROL = 0xC0;

  private static final int HEADER_LENGTH = 20;

  public Packet {
    if (HEADER_LENGTH + options.length() + payload.length() > 0xFFFF) {
      throw new IllegalArgumentException(
          "a payload of " + payload.length() + " bytes does not fit in an IPv4 datagram");
    }
  }

  /** Encoded length, header included. */
  public int length() {
    return HEADER_LENGTH + options.length() + payload.length();
  }

  public boolean isData() {
    return typeOfService != NETWORK_CONTROL;
  }

  public Packet withTtl(int newTtl) {
    return new Packet(
        source,
        destination,
        protocol,
        newTtl,
        typeOfService,
        identification,
        fragmentation,
        options,
        payload);
  }

  public Packet withAddresses(Address newSource, Address newDestination) {
    return new Packet(
        newSource,
        newDestination,
        protocol,
        ttl,
        typeOfService,
        identification,
        fragmentation,
        options,
        payload);
  }

  public Packet withPayload(Bytes newPayload) {
    return withPayload(protocol, newPayload);
  }

  /** The same datagram carrying something else, as when a header is inserted or removed. */
  public Packet withPayload(int newProtocol, Bytes newPayload) {
    return new Packet(
        source,
        destination,
        newProtocol,
        ttl,
        typeOfService,
        identification,
        fragmentation,
        options,
        newPayload);
  }
}
