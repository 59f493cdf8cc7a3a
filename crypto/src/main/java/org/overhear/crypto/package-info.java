/**
 * Public API. What a node can do with its keys. Keys derive from a run's seed, so they protect
 * nothing outside an experiment.
 */
@NullMarked
package org.overhear.crypto;

import org.jspecify.annotations.NullMarked;
