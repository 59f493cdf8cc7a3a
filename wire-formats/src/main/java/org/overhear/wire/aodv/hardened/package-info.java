/** Internal. What the {@code hardened} defence adds to AODV's messages and to data. */
@NullMarked
package org.overhear.wire.aodv.hardened;

import org.jspecify.annotations.NullMarked;
