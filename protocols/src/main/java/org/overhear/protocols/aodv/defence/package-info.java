/** Internal. The published defences of AODV, each as its authors describe it. */
@NullMarked
package org.overhear.protocols.aodv.defence;

import org.jspecify.annotations.NullMarked;
