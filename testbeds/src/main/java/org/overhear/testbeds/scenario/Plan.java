package org.overhear.testbeds.scenario;

import java.nio.file.Path;
import java.util.List;
import org.overhear.protocols.run.Experiment;
import org.overhear.testbeds.realtime.RealTime;

/**
 * A scenario, checked and with every random choice made for one seed.
 *
 * @param files the movement, graph and traffic files that it read
 * @param warnings what was merged, left out or guessed on the way
 */
public record Plan(
    String title,
    Experiment experiment,
    List<RealTime.External> externals,
    List<Path> files,
    List<String> warnings) {}
