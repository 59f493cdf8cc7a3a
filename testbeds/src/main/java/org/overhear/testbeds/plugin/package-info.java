/** Internal. Loads users' own attacks and defences, and says when one of them is at fault. */
@NullMarked
package org.overhear.testbeds.plugin;

import org.jspecify.annotations.NullMarked;
