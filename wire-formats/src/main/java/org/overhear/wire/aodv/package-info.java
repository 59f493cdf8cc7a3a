/** Public API. The messages of AODV, RFC 3561, and their codec. */
@NullMarked
package org.overhear.wire.aodv;

import org.jspecify.annotations.NullMarked;
