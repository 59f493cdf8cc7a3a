/** Internal. Ad hoc On-Demand Distance Vector routing. Sections cited are those of RFC 3561. */
@NullMarked
package org.overhear.protocols.aodv;

import org.jspecify.annotations.NullMarked;
