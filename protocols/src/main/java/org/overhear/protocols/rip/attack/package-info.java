/** Internal. Attacks on RIP. */
@NullMarked
package org.overhear.protocols.rip.attack;

import org.jspecify.annotations.NullMarked;
