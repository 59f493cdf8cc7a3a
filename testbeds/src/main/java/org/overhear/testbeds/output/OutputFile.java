package org.overhear.testbeds.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.overhear.testbeds.input.BadInput;
import org.overhear.testbeds.input.Place;

/**
 * A file that appears whole or not at all. It is written under another name and takes its own at
 * {@link #commit}; closing it before that leaves any earlier file as it was. Failures are {@link
 * BadInput}s that name the file.
 */
public final class OutputFile extends OutputStream {
  private static final int BUFFER = 1 << 16;

  private final Path target;
  private final @Nullable Path draft;
  private final OutputStream out;

  private OutputFile(Path target, @Nullable Path draft, OutputStream out) {
    this.target = target;
    this.draft = draft;
    this.out = new BufferedOutputStream(out, BUFFER);
  }

  /** Starts a file, making its folder if need be. */
  public static OutputFile create(Path file) {
    if (Files.isDirectory(file)) {
      throw Place.of(file.toString()).bad("this is a folder. Name a file to write.");
    }
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A pipe or a device must not be replaced.
        return new OutputFile(file, null, Files.newOutputStream(file));
      }
      if (Files.exists(file) && !Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString()); // Renaming would ignore the protection.
      }
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
      Path draft = target.resolveSibling(".overhear-" + unique + ".part");
      Path folder = draft.getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      draft.toFile().deleteOnExit(); // For Ctrl-C.
      return new OutputFile(
          target, draft, Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW));
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  /** Writes a whole text file in UTF-8. */
  public static void write(Path file, String text) {
    try (OutputFile out = create(file)) {
      out.print(text);
      out.commit();
    }
  }

  public void print(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    write(bytes, 0, bytes.length);
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      throw unwritable(target, e);
    }
  }

  @Override
  public void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      throw unwritable(target, e);
    }
  }

  public void commit() {
    try {
      out.close();
      if (draft != null) {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw unwritable(target, e);
    }
  }

  @Override
  public void close() {
    try {
      try {
        out.close();
      } finally {
        if (draft != null) {
          Files.deleteIfExists(draft);
        }
      }
    } catch (IOException e) {
      throw unwritable(target, e);
    }
  }

  private static BadInput unwritable(Path file, IOException failure) {
    return Place.of(file.toString())
        .bad(
            "cannot write it ("
                + BadInput.reason(failure)
                + "). Choose a writable place with free space.");
  }
}
