/**
 * Public API, for {@code Keyring} and {@code Hash} alone; the rest is internal. Keys derive from a
 * run's seed, so they protect nothing outside an experiment.
 */
@NullMarked
package org.overhear.crypto;

import org.jspecify.annotations.NullMarked;
