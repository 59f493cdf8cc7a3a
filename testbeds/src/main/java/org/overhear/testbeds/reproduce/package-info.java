/** Internal. The studies that ship with overhear: the papers' experiments and the matrices. */
@NullMarked
package org.overhear.testbeds.reproduce;

import org.jspecify.annotations.NullMarked;
