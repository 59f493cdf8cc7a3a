/** Internal. The {@code conform} command, the built-in suite and the reports. */
@NullMarked
package org.overhear.testbeds.conform;

import org.jspecify.annotations.NullMarked;
