/** Internal. Readers for the movement, graph and traffic files that other tools write. */
@NullMarked
package org.overhear.testbeds.formats;

import org.jspecify.annotations.NullMarked;
