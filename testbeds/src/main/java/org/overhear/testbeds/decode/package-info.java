/** Internal. The {@code decode} command: a line for each frame of a capture. */
@NullMarked
package org.overhear.testbeds.decode;

import org.jspecify.annotations.NullMarked;
