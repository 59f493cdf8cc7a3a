/**
 * Internal. The bytes and time that each defence adds, measured on small networks and on this host.
 */
@NullMarked
package org.overhear.testbeds.overhead;

import org.jspecify.annotations.NullMarked;
