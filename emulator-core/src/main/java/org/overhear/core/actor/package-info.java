/** Internal. Node actors and the Netty channels that join them to their cards. */
@NullMarked
package org.overhear.core.actor;

import org.jspecify.annotations.NullMarked;
