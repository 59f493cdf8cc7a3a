/** Internal. The command line's entry point, and the commands that work on one scenario. */
@NullMarked
package org.overhear.testbeds.cli;

import org.jspecify.annotations.NullMarked;
