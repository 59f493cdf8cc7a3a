/** Internal. Means, confidence intervals and paired comparisons. */
@NullMarked
package org.overhear.testbeds.statistics;

import org.jspecify.annotations.NullMarked;
