/** Internal. Who can hear whom at a given time, and what is lost on the way. */
@NullMarked
package org.overhear.core.radio;

import org.jspecify.annotations.NullMarked;
