/**
 * Internal. Sweeps: every combination of some settings on many seeds, and the tables that sum them
 * up.
 */
@NullMarked
package org.overhear.testbeds.study;

import org.jspecify.annotations.NullMarked;
