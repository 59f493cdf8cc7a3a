/** Internal. RIP's figures and warnings that take the whole truth to work out. */
@NullMarked
package org.overhear.protocols.rip.score;

import org.jspecify.annotations.NullMarked;
