/**
 * Internal. Users' text: decoding, YAML with positions, quantities, and the messages for mistakes.
 */
@NullMarked
package org.overhear.testbeds.input;

import org.jspecify.annotations.NullMarked;
