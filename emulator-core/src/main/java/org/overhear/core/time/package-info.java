/** Internal. Virtual time and seeded randomness. */
@NullMarked
package org.overhear.core.time;

import org.jspecify.annotations.NullMarked;
