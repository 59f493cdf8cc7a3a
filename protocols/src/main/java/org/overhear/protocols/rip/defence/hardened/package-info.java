/**
 * Internal. The trusted router's scheme with a topology check, several routers and a traffic audit.
 */
@NullMarked
package org.overhear.protocols.rip.defence.hardened;

import org.jspecify.annotations.NullMarked;
