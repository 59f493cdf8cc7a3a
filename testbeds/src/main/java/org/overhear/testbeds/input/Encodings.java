package org.overhear.testbeds.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells how a file's bytes stand for text. */
final class Encodings {
  private static final char REPLACEMENT = '\uFFFD';
  private static final Pattern BEYOND_ASCII = Pattern.compile("\\P{ASCII}++");

  private Encodings() {}

  /** The encoding that the first bytes show, or else UTF-8. */
  static Charset marked(byte[] bytes, Place place) {
    if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw place.bad("this is a workbook or an archive. Save it as CSV, or unpack it.");
    }
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    boolean four = bytes.length >= 4;
    if (startsWith(bytes, 0xFF, 0xFE)
        || (four && bytes[0] != 0 && bytes[1] == 0 && bytes[3] == 0)) {
      return UTF_16LE;
    }
    if (startsWith(bytes, 0xFE, 0xFF)
        || (four && bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0)) {
      return UTF_16BE;
    }
    return UTF_8;
  }

  static String decode(byte[] bytes, Place place, Consumer<String> warnings) {
    Charset charset = marked(bytes, place);
    String text = new String(bytes, charset);
    if (text.indexOf('\0') >= 0) {
      throw notText(place);
    }
    if (text.indexOf(REPLACEMENT) < 0 || isValid(bytes, charset)) {
      return text;
    }
    if (!charset.equals(UTF_8)) {
      throw place.bad("its " + charset + " text is damaged or cut short. Save it again as UTF-8.");
    }
    Matcher declared =
        Pattern.compile("<\\?xml[^>]*encoding=[\"'](\\w[-\\w]*)")
            .matcher(new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.US_ASCII));
    if (declared.lookingAt()
        && Charset.isSupported(declared.group(1))
        && !Charset.forName(declared.group(1)).equals(UTF_8)) {
      return new String(bytes, Charset.forName(declared.group(1)));
    }
    refuseStrayBytes(text, place);
    Charset guess = CodePage.guess(bytes);
    warnings.accept(
        place
            + ": not UTF-8, so it was read as "
            + guess
            + ". If names look wrong, save it as UTF-8.");
    return new String(bytes, guess);
  }

  /** Text that is mostly good UTF-8 would be garbled by any code page. */
  private static void refuseStrayBytes(String asUtf8, Place place) {
    long stray = asUtf8.chars().filter(c -> c == REPLACEMENT).count();
    // Two bytes of a Chinese word often pass for UTF-8, so only unbroken words count as good.
    long good =
        BEYOND_ASCII
            .matcher(asUtf8)
            .results()
            .map(MatchResult::group)
            .filter(word -> word.indexOf(REPLACEMENT) < 0)
            .mapToLong(String::length)
            .sum();
    if (good > stray) {
      long line = asUtf8.chars().takeWhile(c -> c != REPLACEMENT).filter(c -> c == '\n').count();
      throw place
          .atLine((int) line + 1)
          .bad("this line is not UTF-8, though others are. Retype its accents and symbols.");
    }
  }

  static BadInput notText(Place place) {
    return place.bad("this is not a text file. Give plain or gzipped text.");
  }

  private static boolean isValid(byte[] bytes, Charset charset) {
    try {
      charset.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || bytes[i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
