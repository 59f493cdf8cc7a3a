package org.overhear.protocols.defence;

import java.util.BitSet;

/** Accepts each of one sender's numbers once, in any order within a window, as RFC 4303 §3.4.3. */
public final class ReplayWindow {
  private final int width;
  private final BitSet seen = new BitSet(0);
  private long highest = -1;

  /** Numbers that lie {@code width} or more behind the highest are refused. */
  public ReplayWindow(int width) {
    this.width = width;
  }

  private boolean isFresh(long number) {
    return number > highest || (number >= 0 && highest - number < width && !seen.get(slot(number)));
  }

  /** Remembers an authenticated number, and says whether it was fresh. */
  public boolean accept(long number) {
    if (!isFresh(number)) {
      return false;
    }
    for (long entering = Math.max(highest + 1, number - width + 1); entering < number; entering++) {
      seen.clear(slot(entering));
    }
    highest = Math.max(highest, number);
    seen.set(slot(number));
    return true;
  }

  private int slot(long number) {
    return Math.floorMod(number, width);
  }
}
