/**
 * Internal. AODV's {@code hardened} defence: signed discovery, receipts, a watchdog, and steering.
 */
@NullMarked
package org.overhear.protocols.aodv.defence.hardened;

import org.jspecify.annotations.NullMarked;
