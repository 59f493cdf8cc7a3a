package org.overhear.core.agent;

import org.overhear.wire.Address;

/** A valid route as an inspector sees it, with {@code hops} counted in links. */
public record RouteView(Address destination, Address nextHop, int hops) {}
