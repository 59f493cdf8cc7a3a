/** Internal. Capture files. */
@NullMarked
package org.overhear.wire.capture;

import org.jspecify.annotations.NullMarked;
