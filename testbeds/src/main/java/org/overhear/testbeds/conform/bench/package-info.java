/**
 * Internal. A few nodes on virtual time, with no MAC between them and a tester's hands on every
 * link.
 */
@NullMarked
package org.overhear.testbeds.conform.bench;

import org.jspecify.annotations.NullMarked;
