/**
 * Internal. Link-state routing: OSPFv2, RFC 2328, in one area and on one point-to-multipoint
 * interface.
 */
@NullMarked
package org.overhear.protocols.linkstate;

import org.jspecify.annotations.NullMarked;
