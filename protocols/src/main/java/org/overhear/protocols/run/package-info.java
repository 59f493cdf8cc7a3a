/**
 * Internal. Installs a protocol, its defences and its attackers on a network, and scores the run.
 */
@NullMarked
package org.overhear.protocols.run;

import org.jspecify.annotations.NullMarked;
