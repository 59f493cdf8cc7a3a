/** Internal. Paces a run by the wall clock, and joins real devices to it over UDP. */
@NullMarked
package org.overhear.testbeds.realtime;

import org.jspecify.annotations.NullMarked;
