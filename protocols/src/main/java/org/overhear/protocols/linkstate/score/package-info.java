/** Internal. The ratios by which Ojetunde, Shibata and Gao judge their scheme. */
@NullMarked
package org.overhear.protocols.linkstate.score;

import org.jspecify.annotations.NullMarked;
