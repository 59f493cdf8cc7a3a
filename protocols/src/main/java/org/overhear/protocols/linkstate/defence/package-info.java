/**
 * Internal. The monitoring scheme of Ojetunde, Shibata and Gao, and our hardened defence on the
 * same formats. {@code Guard} joins the parts that they share, and each brings a {@code Vigil} of
 * its own.
 */
@NullMarked
package org.overhear.protocols.linkstate.defence;

import org.jspecify.annotations.NullMarked;
