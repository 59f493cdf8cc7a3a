/** Public API. All that a protocol, attack or defence sees of the emulator. */
@NullMarked
package org.overhear.core.node;

import org.jspecify.annotations.NullMarked;
