/**
 * Internal. Fuzzing of running nodes. A small network is recorded, and what one node heard in it is
 * played to that node alone, with mutations.
 */
@NullMarked
package org.overhear.testbeds.fuzz.node;

import org.jspecify.annotations.NullMarked;
