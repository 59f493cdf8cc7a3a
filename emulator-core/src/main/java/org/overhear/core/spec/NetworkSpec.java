package org.overhear.core.spec;

import java.util.List;

/**
 * Everything that the emulator needs for a run, but for the software on the nodes.
 *
 * @param names each node's name, by its number
 */
public record NetworkSpec(
    long seed,
    long duration,
    List<String> names,
    Topology topology,
    LinkSpec link,
    List<Flow> flows,
    List<Fault> faults) {}
