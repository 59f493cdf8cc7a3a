/** Internal. Attacks on data, which work with any protocol. */
@NullMarked
package org.overhear.protocols.attack;

import org.jspecify.annotations.NullMarked;
