/** Public API. The packets and link-state advertisements of OSPFv2, RFC 2328, and their codec. */
@NullMarked
package org.overhear.wire.ospf;

import org.jspecify.annotations.NullMarked;
