/** Internal. IPv4 and UDP. */
@NullMarked
package org.overhear.wire.ip;

import org.jspecify.annotations.NullMarked;
