/** Internal. The attacks on link-state routing. */
@NullMarked
package org.overhear.protocols.linkstate.attack;

import org.jspecify.annotations.NullMarked;
