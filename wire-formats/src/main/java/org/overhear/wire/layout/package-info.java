/**
 * Internal. Layouts as data: they name the bytes of a message for decoding, conformance scripts,
 * fuzzing and Wireshark alike.
 */
@NullMarked
package org.overhear.wire.layout;

import org.jspecify.annotations.NullMarked;
