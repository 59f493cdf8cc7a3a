package org.overhear.testbeds.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipFile;
import org.overhear.crypto.Hash;

/** Short marks by which a sweep notices that its inputs have changed. */
final class Digests {
  private static final String OWN_CODE = "org/overhear/";

  private Digests() {}

  static String ofText(List<String> parts) {
    return HexFormat.of()
        .formatHex(Hash.SHA_256.digest(String.join("\0", parts).getBytes(UTF_8)), 0, 8);
  }

  static String ofFile(Path file) {
    try (InputStream raw = Files.newInputStream(file);
        CheckedInputStream in = new CheckedInputStream(raw, new CRC32C())) {
      return in.transferTo(OutputStream.nullOutputStream()) + ":" + in.getChecksum().getValue();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  /** Of overhear's own classes, since whoever edits a protocol does not raise the version. */
  static String ofProgram() {
    return ofText(
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(Path::of)
            .flatMap(entry -> classesIn(entry).stream())
            .sorted()
            .toList());
  }

  private static List<String> classesIn(Path entry) {
    try {
      if (Files.isDirectory(entry.resolve(OWN_CODE))) {
        try (Stream<Path> files = Files.walk(entry.resolve(OWN_CODE))) {
          return files
              .filter(file -> file.toString().endsWith(".class"))
              .map(Digests::ofFile)
              .toList();
        }
      }
      if (!Files.isRegularFile(entry)) {
        return List.of();
      }
      try (ZipFile jar = new ZipFile(entry.toFile())) {
        return jar.getEntry(OWN_CODE) == null
            ? List.of()
            : jar.stream()
                .filter(
                    file ->
                        file.getName().startsWith(OWN_CODE) && file.getName().endsWith(".class"))
                .map(file -> file.getSize() + ":" + file.getCrc())
                .toList();
      }
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
