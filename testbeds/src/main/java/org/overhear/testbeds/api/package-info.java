/** Public API. Runs scenarios from Java, as in a JUnit test. */
@NullMarked
package org.overhear.testbeds.api;

import org.jspecify.annotations.NullMarked;
