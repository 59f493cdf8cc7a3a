/** Internal. What all fuzzing targets share: mutation, shrinking and findings. */
@NullMarked
package org.overhear.testbeds.fuzz.engine;

import org.jspecify.annotations.NullMarked;
