/** Public API. What the monitor and hardened defences of link-state routing put on the wire. */
@NullMarked
package org.overhear.wire.monitor;

import org.jspecify.annotations.NullMarked;
