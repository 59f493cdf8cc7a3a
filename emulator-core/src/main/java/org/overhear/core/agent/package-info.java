/** Internal. How the emulator drives the software on a node. */
@NullMarked
package org.overhear.core.agent;

import org.jspecify.annotations.NullMarked;
