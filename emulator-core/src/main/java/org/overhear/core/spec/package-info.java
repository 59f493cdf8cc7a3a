/**
 * Internal. A network and its traffic as plain values. Nodes are numbered from 0; times are
 * nanoseconds.
 */
@NullMarked
package org.overhear.core.spec;

import org.jspecify.annotations.NullMarked;
