package org.overhear.protocols.rip.api;

import java.util.List;
import org.overhear.wire.rip.TreeEntry;

/** The tree of routes that a router is about to send as its update of this number. */
public record Publication(
    long number, List<TreeEntry> forNeighbours, List<TreeEntry> forTrustedRouter) {}
