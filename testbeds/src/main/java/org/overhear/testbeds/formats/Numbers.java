package org.overhear.testbeds.formats;

import org.overhear.testbeds.input.Limits;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.Words;

/** The numbers of files that programs write, which have no units or thousands marks. */
final class Numbers {
  private Numbers() {}

  static double parse(String word, Place place) {
    // Java alone would also take NaN, hexadecimal and a suffix such as 5d.
    boolean decimal = true;
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      decimal &= (c >= '0' && c <= '9') || ".-+eE".indexOf(c) >= 0;
    }
    double value;
    try {
      value = decimal ? Double.parseDouble(word) : Double.NaN;
    } catch (NumberFormatException e) {
      value = Double.NaN;
    }
    if (!Double.isFinite(value)) {
      throw place.bad(Words.quote(word) + " is not a number. Write one such as 12.5.");
    }
    return value;
  }

  static double metres(double value, Place place) {
    if (Math.abs(value) > Limits.METRES) {
      throw place.bad(
          "the coordinate "
              + value
              + " is beyond the limit of 100,000 km. Use metres near the origin.");
    }
    return value;
  }

  static long nanos(double seconds, Place place) {
    if (seconds < 0 || seconds * 1e9 > Limits.NANOSECONDS) {
      throw place.bad("the time " + seconds + " is out of range. Use 0 to 10,000,000 seconds.");
    }
    return Math.round(seconds * 1e9);
  }
}
