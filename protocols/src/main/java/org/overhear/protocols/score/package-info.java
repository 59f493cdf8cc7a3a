/**
 * Internal. Figures and warnings that take the whole truth to work out. No protocol or defence sees
 * it.
 */
@NullMarked
package org.overhear.protocols.score;

import org.jspecify.annotations.NullMarked;
