package org.overhear.testbeds.study;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes words so that a POSIX shell reads them back unchanged. */
final class Shell {
  private static final Pattern BARE_WORD = Pattern.compile("[\\w./=%+,:-]+");

  private Shell() {}

  static String line(List<String> words) {
    return words.stream()
        .map(
            word ->
                BARE_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }
}
