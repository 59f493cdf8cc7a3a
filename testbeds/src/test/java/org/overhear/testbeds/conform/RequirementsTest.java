package org.overhear.testbeds.conform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.overhear.testbeds.Outside;

class RequirementsTest {
  @Test
  void everyScriptThatTheManualNamesExists() throws IOException {
    List<String> names = Suite.builtIn().stream().map(Suite.Source::name).toList();
    for (String page : List.of("docs/requirements.md", "docs/real-time.md")) {
      assertThat(
              Pattern.compile("`((?:aodv|rip|rip-hmac)/[\\w-]+)`")
                  .matcher(Files.readString(Outside.root().resolve(page)))
                  .results()
                  .map(name -> name.group(1) + ".script"))
          .isNotEmpty()
          .isSubsetOf(names);
    }
  }
}
