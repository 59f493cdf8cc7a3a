/** Internal. Plays a conformance script against emulated nodes or a real device. */
@NullMarked
package org.overhear.testbeds.conform.play;

import org.jspecify.annotations.NullMarked;
