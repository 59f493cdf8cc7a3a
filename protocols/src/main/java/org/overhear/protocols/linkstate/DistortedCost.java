package org.overhear.protocols.linkstate;

import org.overhear.core.node.Event;

/** A link's cost is too large or too small for a metric to stand for it. */
public record DistortedCost() implements Event {}
