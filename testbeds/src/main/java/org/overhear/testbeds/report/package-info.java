/** Internal. Self-contained HTML reports, and exports of a run's meters. */
@NullMarked
package org.overhear.testbeds.report;

import org.jspecify.annotations.NullMarked;
