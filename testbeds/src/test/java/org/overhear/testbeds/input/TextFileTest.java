package org.overhear.testbeds.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false, Zürich, 0",
    "UTF-8, true, Zürich, 0",
    "UTF-16LE, true, Zürich, 0",
    "UTF-16LE, false, Zürich, 0",
    "UTF-16BE, true, Zürich, 0",
    "UTF-32LE, true, Zürich, 0",
    "windows-1252, false, Zürich – Genève, 1",
    "GBK, false, 甲, 1",
    "GBK, false, 目的节点, 1",
    "GBK, false, 节点, 1",
    "GBK, false, 黑洞攻击, 1",
    "Big5, false, 台北 高雄 台中, 1",
    "Shift_JIS, false, 東京 大阪 名古屋, 1",
    "EUC-KR, false, 서울 부산 대구, 1",
    "windows-1252, false, AÇÃO Größe, 1",
    "windows-1251, false, сеть из пяти узлов между городами Москва и Тверь, 1"
  })
  void everyEncodingGivesTheSameText(String charset, boolean marked, String word, int guesses)
      throws IOException {
    String written = (marked ? "\uFEFF" : "") + "to: " + word + "\r\nb\rc\n";
    Path file = Files.write(folder.resolve("f"), written.getBytes(charset));
    assertThat(TextFile.read(file, 1000, warnings::add)).isEqualTo("to: " + word + "\nb\nc\n");
    assertThat(warnings).hasSize(guesses);
  }

  @Test
  void aStrayByteDoesNotGarbleTheRest() throws IOException {
    Path file = Files.writeString(folder.resolve("f"), "Zürich Genève\ncaf");
    Files.write(file, new byte[] {(byte) 0xE9}, StandardOpenOption.APPEND);
    assertThatThrownBy(() -> TextFile.read(file, 1000, warnings::add))
        .hasMessageContaining(":2: this line is not UTF-8");
  }

  @Test
  void linesAreNumberedWhateverEndsThem() throws IOException {
    List<String> lines = new ArrayList<>();
    TextFile.forEachLine(
        gzipped("\uFEFFa\r\n\r\nb\rc\nd"), 1000, (line, number) -> lines.add(number + line));
    assertThat(lines).containsExactly("1a", "3b", "4c", "5d");
  }

  @Test
  void theLimitIsOnTheDecompressedSize() throws IOException {
    Path file = gzipped("\n".repeat(1_000_001));
    assertThatThrownBy(() -> TextFile.read(file, 1_000_000, warnings::add))
        .hasMessageContaining("limit of 1 MB");
    assertThatThrownBy(() -> TextFile.forEachLine(file, 1_000_000, (line, number) -> {}))
        .hasMessageContaining("limit of 1 MB");
  }

  private Path gzipped(String text) throws IOException {
    Path file = folder.resolve("packed");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(text.getBytes(UTF_8));
    }
    return file;
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  @Timeout(60)
  void gzipIsReadFromAPipe() throws Exception {
    byte[] packed = Files.readAllBytes(gzipped("a\n"));
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    FutureTask<Path> writer = new FutureTask<>(() -> Files.write(pipe, packed));
    new Thread(writer).start();
    assertThat(TextFile.read(pipe, 1000, warnings::add)).isEqualTo("a\n");
    writer.get();
  }
}
