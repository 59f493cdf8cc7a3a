/** Internal. The {@code fuzz} command: it takes the targets in turn until the time is up. */
@NullMarked
package org.overhear.testbeds.fuzz;

import org.jspecify.annotations.NullMarked;
