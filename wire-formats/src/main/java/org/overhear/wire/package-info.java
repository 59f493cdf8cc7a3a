/** Public API. The values that every wire format is built from. */
@NullMarked
package org.overhear.wire;

import org.jspecify.annotations.NullMarked;
