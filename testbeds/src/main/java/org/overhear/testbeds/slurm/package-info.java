/** Internal. Runs a command many times over as a Slurm job array. */
@NullMarked
package org.overhear.testbeds.slurm;

import org.jspecify.annotations.NullMarked;
