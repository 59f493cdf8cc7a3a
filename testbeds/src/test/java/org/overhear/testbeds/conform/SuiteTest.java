package org.overhear.testbeds.conform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.overhear.protocols.run.Catalogue;
import org.overhear.testbeds.conform.play.Player;
import org.overhear.testbeds.conform.play.Verdict;
import org.overhear.testbeds.conform.script.Script;

/** Each built-in script as a test. */
class SuiteTest {
  private final Player player = new Player(Catalogue.builtIn());

  @TestFactory
  Stream<DynamicTest> builtInScripts() {
    return Suite.builtIn().stream()
        .map(source -> dynamicTest(source.name(), () -> passes(source.read())));
  }

  private void passes(Script script) {
    assertThat(script.clause()).as("the clause in its heading").isNotEmpty();
    assertThat(script.steps()).as("its checks").anyMatch(step -> step.verb().checks());
    Verdict verdict = player.play(script);
    assertThat(verdict.status()).withFailMessage(verdict::message).isEqualTo(Verdict.Status.PASSED);
  }
}
