/** Internal. Writing: whole files, JSON, and the user's terminal. */
@NullMarked
package org.overhear.testbeds.output;

import org.jspecify.annotations.NullMarked;
