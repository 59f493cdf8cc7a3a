/** Internal. 802.11 and Ethernet frames. */
@NullMarked
package org.overhear.wire.link;

import org.jspecify.annotations.NullMarked;
