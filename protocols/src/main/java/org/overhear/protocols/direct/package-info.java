/** Internal. One hop and no routing, for measuring the MAC. */
@NullMarked
package org.overhear.protocols.direct;

import org.jspecify.annotations.NullMarked;
