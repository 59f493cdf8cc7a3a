/** Internal. Route trees that a trusted router validates. */
@NullMarked
package org.overhear.protocols.rip.defence.trusted;

import org.jspecify.annotations.NullMarked;
