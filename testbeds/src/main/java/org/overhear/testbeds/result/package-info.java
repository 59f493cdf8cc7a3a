/** Internal. What a run found, as JSON for programs and as text for people. */
@NullMarked
package org.overhear.testbeds.result;

import org.jspecify.annotations.NullMarked;
