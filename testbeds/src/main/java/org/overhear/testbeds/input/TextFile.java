package org.overhear.testbeds.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.zip.GZIPInputStream;

/** Reads a user's text file, gzipped or not, whatever its encoding and line ends. */
public final class TextFile {
  private static final int MARK_LENGTH = 4;
  private static final int BUFFER = 1 << 16;

  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private static final String DOS_END_OF_FILE = "\u001A";

  private TextFile() {}

  /** The whole text, with {@code \n} for line ends. {@code limit} is in decompressed bytes. */
  public static String read(Path file, int limit, Consumer<String> warnings) {
    Place place = Place.of(file.toString());
    try (InputStream in = open(file, limit)) {
      byte[] bytes = in.readNBytes(limit + 1);
      checkSize(bytes.length, limit, place);
      String text = Encodings.decode(bytes, place, warnings);
      return unmarked(text).replace("\r\n", "\n").replace('\r', '\n');
    } catch (IOException e) {
      throw unreadable(place, e);
    }
  }

  /** A text that ships with overhear, beside a class. */
  public static String resource(Class<?> neighbour, String name) {
    try (InputStream in = Objects.requireNonNull(neighbour.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Hands over each line and its number, for large files whose content is ASCII. */
  public static void forEachLine(Path file, int limit, ObjIntConsumer<String> action) {
    Place place = Place.of(file.toString());
    try (PushbackInputStream in = new PushbackInputStream(open(file, limit), MARK_LENGTH)) {
      split(new InputStreamReader(in, Encodings.marked(peek(in), place)), limit, place, action);
    } catch (IOException e) {
      throw unreadable(place, e);
    }
  }

  /** Unlike {@code readLine}, this bounds the length of a line. Empty lines are skipped. */
  private static void split(Reader reader, int limit, Place place, ObjIntConsumer<String> action)
      throws IOException {
    char[] buffer = new char[BUFFER];
    StringBuilder line = new StringBuilder();
    long total = 0;
    int number = 1;
    char previous = 0;
    for (int length = reader.read(buffer); length >= 0; length = reader.read(buffer)) {
      int start = 0;
      for (int i = 0; i < length; i++) {
        char c = buffer[i];
        if (c == '\n' || c == '\r') {
          if (i > start || line.length() > 0) {
            action.accept(unmarked(line.append(buffer, start, i - start).toString()), number);
            line.setLength(0);
          }
          number += c == '\n' && previous == '\r' ? 0 : 1;
          start = i + 1;
        } else if (c == 0) {
          throw Encodings.notText(place);
        }
        previous = c;
      }
      line.append(buffer, start, length - start);
      total += length;
      checkSize(total, limit, place);
      Limits.check(
          line.length(), Limits.LINE_CHARACTERS, "characters a line", place.atLine(number));
    }
    if (line.length() > 0) {
      action.accept(unmarked(line.toString()), number);
    }
  }

  private static String unmarked(String text) {
    int start = 0;
    while (text.startsWith(BYTE_ORDER_MARK, start)) {
      start++;
    }
    return text.substring(start, text.length() - (text.endsWith(DOS_END_OF_FILE) ? 1 : 0));
  }

  private static InputStream open(Path file, int limit) throws IOException {
    if (Files.isDirectory(file)) {
      throw Place.of(file.toString()).bad("this is a folder. Name a file in it.");
    }
    checkSize(Files.size(file), limit, Place.of(file.toString()));
    PushbackInputStream in =
        new PushbackInputStream(Files.newInputStream(file), MARK_LENGTH) {
          /** Gzip asks before it looks for another member, and a pipe cannot tell. */
          @Override
          public int available() {
            return 1;
          }
        };
    try {
      return Encodings.startsWith(peek(in), 0x1F, 0x8B) ? new GZIPInputStream(in, BUFFER) : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private static byte[] peek(PushbackInputStream in) throws IOException {
    byte[] first = in.readNBytes(MARK_LENGTH);
    in.unread(first);
    return first;
  }

  private static void checkSize(long size, int limit, Place place) {
    if (size > limit) {
      throw place.bad(
          "its size, decompressed, is above the limit of "
              + limit / 1_000_000
              + " MB. Use a smaller file.");
    }
  }

  private static BadInput unreadable(Place place, IOException failure) {
    return place.bad(
        "cannot read it ("
            + BadInput.reason(failure)
            + "). Check the path and that the file is whole.");
  }
}
