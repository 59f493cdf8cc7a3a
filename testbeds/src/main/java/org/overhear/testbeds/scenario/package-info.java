/** Internal. From a scenario file to an experiment with every choice made. */
@NullMarked
package org.overhear.testbeds.scenario;

import org.jspecify.annotations.NullMarked;
