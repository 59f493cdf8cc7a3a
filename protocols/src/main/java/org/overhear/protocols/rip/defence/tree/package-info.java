/**
 * Internal. The exchange of route trees, and the two defences in which their receiver checks them.
 */
@NullMarked
package org.overhear.protocols.rip.defence.tree;

import org.jspecify.annotations.NullMarked;
