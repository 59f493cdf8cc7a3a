package org.overhear.protocols.api;

import java.util.List;
import org.overhear.core.node.LinkProfile;

/**
 * What a component is combined with, for {@link Component#check}.
 *
 * @param nodes how many nodes run this component
 */
public record Setup(String protocol, List<String> defences, LinkProfile link, int nodes) {}
