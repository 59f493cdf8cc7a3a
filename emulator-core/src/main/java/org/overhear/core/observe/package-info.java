/** Internal. Watching a run from outside, with the whole truth. No protocol or defence may. */
@NullMarked
package org.overhear.core.observe;

import org.jspecify.annotations.NullMarked;
