/** Internal. The extensions and messages that the published AODV defences add. */
@NullMarked
package org.overhear.wire.aodv.defence;

import org.jspecify.annotations.NullMarked;
