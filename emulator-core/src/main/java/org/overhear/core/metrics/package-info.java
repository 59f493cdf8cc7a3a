/**
 * Internal. A run's counters and histograms, kept in Micrometer, and the figures read from them.
 */
@NullMarked
package org.overhear.core.metrics;

import org.jspecify.annotations.NullMarked;
