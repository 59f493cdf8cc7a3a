/** Internal. Defences for RIP. */
@NullMarked
package org.overhear.protocols.rip.defence;

import org.jspecify.annotations.NullMarked;
