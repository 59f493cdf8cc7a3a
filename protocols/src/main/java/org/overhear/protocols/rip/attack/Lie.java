package org.overhear.protocols.rip.attack;

import java.util.List;
import org.overhear.protocols.api.Option;
import org.overhear.wire.rip.RipEntry;
import org.overhear.wire.rip.TreeEntry;

/** A way to look nearer, in each of the two formats that updates have. */
interface Lie {
  Option<Long> PAIRS =
      Option.integer("pairs", 1, "How many entries of each update it changes.").within(1, 65_535);

  List<RipEntry> inResponse(List<RipEntry> truth);

  /**
   * The true tree is the liar's own, so its root comes first and the rest are in order of distance.
   */
  List<TreeEntry> inTree(List<TreeEntry> truth);
}
