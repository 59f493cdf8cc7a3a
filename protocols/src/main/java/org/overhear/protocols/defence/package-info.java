/** Internal. The parts that the {@code hardened} defences of all protocols share. */
@NullMarked
package org.overhear.protocols.defence;

import org.jspecify.annotations.NullMarked;
