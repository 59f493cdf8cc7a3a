package org.overhear.protocols.linkstate.api;

import org.overhear.wire.Address;
import org.overhear.wire.ospf.OspfPacket;

/**
 * An OSPF packet on its way in or out.
 *
 * @param to one router, or {@link OspfPacket#ALL_ROUTERS}
 */
public record Envelope(Address to, OspfPacket packet) {}
