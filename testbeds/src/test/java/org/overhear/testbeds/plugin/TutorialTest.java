package org.overhear.testbeds.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.overhear.testbeds.Cli;
import org.overhear.testbeds.Outside;

/** Does what docs/plugins.md tells its reader to do, and expects what it shows. */
class TutorialTest {
  private static final Pattern BLOCK = Pattern.compile("```(\\w+)[^\n]*\n(.*?)```", Pattern.DOTALL);
  private static final Pattern WORD = Pattern.compile("'[^']*'|\\S+");
  private static final Path EXAMPLES = Outside.root().resolve("examples/plugins");

  @TempDir Path folder;

  @Test
  void everyCommandPrintsWhatThePageShows() throws IOException {
    String page = Files.readString(Outside.root().resolve("docs/plugins.md"));
    String excerptable =
        Files.readString(EXAMPLES.resolve("OnOff.java"))
            + Files.readString(EXAMPLES.resolve("on-off.yaml"));
    int commands = 0;
    for (MatchResult block : BLOCK.matcher(page).results().toList()) {
      String text = block.group(2);
      if (text.startsWith("// ")) {
        Files.writeString(folder.resolve(text.substring(3, text.indexOf('\n'))), text);
      } else if (block.group(1).equals("console")) {
        for (String exchange : text.substring(2).split("\n\\$ ", -1)) {
          check(exchange.lines().toList());
          commands++;
        }
      } else if (!block.group(1).equals("sh")) {
        assertThat(excerptable).contains(text);
      }
    }
    assertThat(commands).isEqualTo(7);
  }

  private void check(List<String> exchange) {
    Cli ran =
        Cli.run(
            WORD.matcher(exchange.get(0))
                .results()
                .skip(1)
                .map(word -> locate(word.group().replace("'", "")))
                .toArray());
    assertThat(ran.out() + ran.err()).contains(exchange.subList(1, exchange.size()));
    assertThat(ran.status()).isEqualTo(exchange.get(0).contains("Clumsy") ? 2 : 0);
  }

  private Object locate(String word) {
    if (word.startsWith("examples/")) {
      return Outside.root().resolve(word);
    }
    return word.endsWith(".java") ? folder.resolve(word) : word;
  }

  @Test
  void theExamplesAreShort() throws IOException {
    assertThat(Files.readAllLines(EXAMPLES.resolve("OnOff.java"))).hasSizeLessThan(60);
    assertThat(Files.readAllLines(EXAMPLES.resolve("SignedReplies.java"))).hasSizeLessThan(60);
  }
}
