/** Internal. The text of conformance scripts: what they hold, and how they are read and written. */
@NullMarked
package org.overhear.testbeds.conform.script;

import org.jspecify.annotations.NullMarked;
