/**
 * Internal. Network cards and the media between them: 802.11b, its contention-free twin, and
 * Ethernet.
 */
@NullMarked
package org.overhear.core.mac;

import org.jspecify.annotations.NullMarked;
