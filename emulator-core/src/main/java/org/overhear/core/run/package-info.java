/** Internal. Puts a network together and runs it. */
@NullMarked
package org.overhear.core.run;

import org.jspecify.annotations.NullMarked;
