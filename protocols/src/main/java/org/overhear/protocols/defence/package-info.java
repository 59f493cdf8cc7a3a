/** Internal. Tables and statistical tests that belong to no one protocol. */
@NullMarked
package org.overhear.protocols.defence;

import org.jspecify.annotations.NullMarked;
