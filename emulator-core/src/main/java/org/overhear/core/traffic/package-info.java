/** Internal. The applications' packets, and the ledger that gives each exactly one fate. */
@NullMarked
package org.overhear.core.traffic;

import org.jspecify.annotations.NullMarked;
