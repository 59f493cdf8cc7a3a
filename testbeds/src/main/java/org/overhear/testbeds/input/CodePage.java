package org.overhear.testbeds.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mozilla.universalchardet.UniversalDetector;

/** Guesses the legacy code page of text that is not Unicode. */
final class CodePage {
  private static final int SAMPLE = 1 << 16;
  private static final Charset WESTERN = Charset.forName("windows-1252");

  /** Statistics on a few accents mislead, so only whole words of another script are detected. */
  private static final Pattern WORD = Pattern.compile("[\\x80-\\xff]{4}");

  private static final Pattern LONE_PAIR =
      Pattern.compile("(?<![A-Za-z\\x80-\\xff])[\\x80-\\xff]{2}(?![A-Za-z\\x80-\\xff])");

  /** The detector needs more text than a few Chinese names, which these ranges give away. */
  private static final List<DoubleByte> CHINESE =
      List.of(
          new DoubleByte("GB18030", Pattern.compile("[\\xa1\\xa3\\xb0-\\xd7][\\xa1-\\xfe]")),
          new DoubleByte("Big5", Pattern.compile("[\\xa1\\xa4-\\xc6][\\x40-\\x7e\\xa1-\\xfe]")));

  /** {@code common} matches the bytes of a punctuation mark or of a frequent character. */
  private record DoubleByte(String charset, Pattern common) {
    private static final Pattern CHARACTER = Pattern.compile("(?s)[\\x80-\\xff].?");

    boolean fits(String bytes) {
      List<String> characters =
          CHARACTER.matcher(bytes).results().map(found -> found.group()).toList();
      long rare = characters.stream().filter(common.asMatchPredicate().negate()).count();
      return 4 * rare <= characters.size();
    }
  }

  private CodePage() {}

  static Charset guess(byte[] bytes) {
    String all = new String(bytes, ISO_8859_1);
    Matcher word = WORD.matcher(all);
    boolean worded = word.find();
    if (!worded && !word.usePattern(LONE_PAIR).find(0)) {
      return WESTERN;
    }
    // From the start of a line, so that no character is cut in two.
    int start = Math.max(all.lastIndexOf('\n', word.start()) + 1, word.start() - SAMPLE / 2);
    String sample = all.substring(start, Math.min(all.length(), start + SAMPLE));
    Charset detected = worded ? detect(sample.getBytes(ISO_8859_1)) : WESTERN;
    if (detected.canEncode() && detected.newEncoder().maxBytesPerChar() > 1) {
      return detected;
    }
    return CHINESE.stream()
        .filter(page -> page.fits(sample))
        .findFirst()
        .map(page -> Charset.forName(page.charset()))
        .orElse(detected);
  }

  private static Charset detect(byte[] sample) {
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(sample);
    detector.dataEnd();
    String name = detector.getDetectedCharset();
    return name != null && Charset.isSupported(name) ? Charset.forName(name) : WESTERN;
  }
}
