/** Internal. Fuzzing of the parsers of messages, frames and capture files. */
@NullMarked
package org.overhear.testbeds.fuzz.parser;

import org.jspecify.annotations.NullMarked;
