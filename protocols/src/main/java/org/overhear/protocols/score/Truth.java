package org.overhear.protocols.score;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.overhear.core.spec.NetworkSpec;
import org.overhear.protocols.api.Options;

/**
 * What only the experimenter knows. Nodes are numbers.
 *
 * @param defences the options of each defence in use, by its name
 */
public record Truth(
    NetworkSpec network,
    Set<Integer> malicious,
    List<Integer> trustedRouters,
    Map<String, Options> defences) {}
