/** Public API. The hooks by which attacks and defences compose onto RIP. */
@NullMarked
package org.overhear.protocols.rip.api;

import org.jspecify.annotations.NullMarked;
