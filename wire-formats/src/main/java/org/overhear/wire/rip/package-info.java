/** Public API. RIP's messages, and those that the defences which check route trees add. */
@NullMarked
package org.overhear.wire.rip;

import org.jspecify.annotations.NullMarked;
