/** Public API. The points at which attacks and defences join AODV. */
@NullMarked
package org.overhear.protocols.aodv.api;

import org.jspecify.annotations.NullMarked;
