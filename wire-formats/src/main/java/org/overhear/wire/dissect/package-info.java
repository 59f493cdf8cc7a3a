/**
 * Internal. Turns any frame into a type and named fields, and checks that its codecs give the same
 * bytes back.
 */
@NullMarked
package org.overhear.wire.dissect;

import org.jspecify.annotations.NullMarked;
