/** Internal. What all routing protocols share on a node: IP forwarding, and the hooks along it. */
@NullMarked
package org.overhear.protocols.stack;

import org.jspecify.annotations.NullMarked;
