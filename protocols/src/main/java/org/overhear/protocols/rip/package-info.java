/** Internal. The one honest RIP, RFC 2453. */
@NullMarked
package org.overhear.protocols.rip;

import org.jspecify.annotations.NullMarked;
