/** Public API. What attacks on link-state routing, and its defences, are written against. */
@NullMarked
package org.overhear.protocols.linkstate.api;

import org.jspecify.annotations.NullMarked;
