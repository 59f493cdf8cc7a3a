/** Internal. Attacks on AODV's route discovery. */
@NullMarked
package org.overhear.protocols.aodv.attack;

import org.jspecify.annotations.NullMarked;
