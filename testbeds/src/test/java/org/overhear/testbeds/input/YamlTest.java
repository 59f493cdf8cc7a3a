package org.overhear.testbeds.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class YamlTest {
  private static Value parse(String text) {
    return Yaml.parse(text, "a.yaml");
  }

  @Test
  void scalarsKeepTheirSpellingThroughWritingAndReading() {
    Value again =
        parse(YamlWriter.write(parse("names: [no, 007, 1e3, 1.10, 'null', 'a: b', '#']")));
    assertThat(again.section("names").items())
        .extracting(Value::text)
        .containsExactly("no", "007", "1e3", "1.10", "null", "a: b", "#");
    assertThat(again.section("names").items()).noneMatch(Value::isNull);
  }

  @Test
  void anUnknownKeyGetsItsPlaceAndASuggestion() {
    assertThatThrownBy(
            () -> parse("a: 1\nlink: {mac: dcf, los: 1%}").section("link").allow("mac", "loss"))
        .hasMessage("a.yaml:2:18: unknown key \"los\" in link. Did you mean \"loss\"?");
  }

  @Test
  void aDuplicateKeyNamesBothLines() {
    assertThatThrownBy(() -> parse("7: a\nb: 1\n'7': c"))
        .hasMessageContainingAll("a.yaml:3:1", "duplicate key \"7\"", "line 1");
  }

  @Test
  void mergedKeysYieldToWrittenOnes() {
    Value flow = parse("a: &usual {rate: 4/s, size: 1B}\nb: {size: 2B, <<: *usual}").section("b");
    assertThat(flow.section("rate").text()).isEqualTo("4/s");
    assertThat(flow.section("size").text()).isEqualTo("2B");
  }

  @Test
  void jsonMayBeIndentedWithTabs() {
    assertThat(parse("{\n\t\"a\":\t[1,\n\t\t2]\n}").section("a").items()).hasSize(2);
  }

  @Test
  void aliasesCannotMultiplyOrLoop() {
    StringBuilder bomb = new StringBuilder("a0: &a0 [x, x]\n");
    for (int level = 1; level < 40; level++) {
      bomb.append("a%1$d: &a%1$d [*a%2$d, *a%2$d]\n".formatted(level, level - 1));
    }
    assertThatThrownBy(() -> parse(bomb.toString()))
        .hasMessageContaining("limit of 1,000,000 values");
    assertThatThrownBy(() -> parse("a: &a [*a]")).hasMessageContaining("no finished anchor");
  }

  @Test
  void nestingIsLimited() {
    assertThatThrownBy(() -> parse("[".repeat(2000))).hasMessageContaining("64 levels of nesting");
  }

  @Test
  void aDottedPathEditsListsAndExpandsABareName() {
    Value edited =
        parse("protocol: aodv\nlist: [a, b]")
            .with("protocol.hello", parse("true"))
            .with("list.2", parse("c"))
            .with("list.0", parse("null"))
            .with("new.0.key", parse("1"));
    assertThat(YamlWriter.write(edited))
        .isEqualTo("protocol: {name: aodv, hello: true}\nlist: [b, c]\nnew:\n- {key: 1}\n");
    assertThatThrownBy(() -> edited.with("list.5", parse("x")))
        .hasMessageContaining("list is a list of 2");
  }
}
