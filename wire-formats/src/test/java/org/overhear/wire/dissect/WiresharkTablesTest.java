package org.overhear.wire.dissect;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.overhear.wire.layout.Layout;
import org.overhear.wire.layout.Size;

/** Writes the layouts as the tables in the Wireshark dissector, and fails if those were stale. */
class WiresharkTablesTest {
  private static final String BEGIN = "org.overhear.wire.dissect.\n";
  private static final String END = "-- END GENERATED";
  private static final int LINE = 80;

  private final List<Layout> named = new ArrayList<>();
  private final StringBuilder definitions = new StringBuilder("local parts = {}\n");

  @Test
  void theDissectorHasTodaysLayouts() throws IOException {
    Path file = Path.of(System.getProperty("overhear.root", ".."), "wireshark", "overhear.lua");
    String old = Files.readString(file);
    String fresh =
        old.substring(0, old.indexOf(BEGIN) + BEGIN.length())
            + tables()
            + old.substring(old.indexOf(END));
    if (!fresh.equals(old)) {
      Files.writeString(file, fresh);
    }
    assertThat(fresh.equals(old)).as("%s was up to date. It is now; commit it", file).isTrue();
  }

  private String tables() {
    String tables =
        "local families = "
            + table(Families.ALL.stream().map(this::family).toList())
            + "\nlocal handshake_trailer = "
            + lua(MonitorLayouts.TRAILER)
            + "\nlocal ip_options = "
            + lua(IpLayer.OPTIONS)
            + "\n";
    return definitions + tables;
  }

  private String family(Family family) {
    Map<Integer, String> types = new TreeMap<>();
    for (MessageType type : family.types()) {
      type.fixed().values().forEach(code -> types.putIfAbsent(Integer.valueOf(code), type.name()));
    }
    List<String> names = new ArrayList<>();
    types.forEach((code, name) -> names.add("[" + code + "] = " + quoted(name)));
    return table(
        List.of(
            "name = " + quoted(family.name()),
            "protocol = " + family.protocol(),
            "port = " + family.port(),
            "types = " + table(names),
            "layout = " + lua(family.layout())));
  }

  private String lua(Layout layout) {
    if (layout instanceof Layout.Value value) {
      return call(
          value.format().name().toLowerCase(Locale.ROOT), quoted(value.name()), size(value.size()));
    } else if (layout instanceof Layout.Bits bits) {
      return call(
          "bits",
          quoted(bits.name()),
          bits.width(),
          Long.numberOfTrailingZeros(bits.mask()),
          Long.bitCount(bits.mask()));
    } else if (layout instanceof Layout.Sequence sequence) {
      return call("all", table(sequence.parts().stream().map(this::lua).toList()));
    } else if (layout instanceof Layout.Group group) {
      return call("group", quoted(group.name()), lua(group.content()));
    } else if (layout instanceof Layout.Repeat list) {
      return once(list, call("list", quoted(list.name()), size(list.count()), lua(list.element())));
    } else if (layout instanceof Layout.Window window) {
      return call("window", size(window.size()), lua(window.content()));
    } else if (layout instanceof Layout.Either either) {
      return call("either", lua(either.first()), lua(either.second()));
    } else if (layout instanceof Layout.Coded coded) {
      return lua(coded.content());
    } else if (layout instanceof Layout.Choice choice) {
      List<String> cases = new ArrayList<>();
      choice.cases().forEach((code, each) -> cases.add("[" + code + "] = " + lua(each)));
      return call("choice", quoted(choice.field()), table(cases), lua(choice.otherwise()));
    }
    return layout instanceof Layout.Padding padding ? call("padding", padding.unit()) : "nil";
  }

  /** Long lists are defined apart, since several messages share most of them. */
  private String once(Layout list, String text) {
    if (!text.contains("\n")) {
      return text;
    }
    if (!named.contains(list)) {
      named.add(list);
      definitions.append("parts[" + named.size() + "] = " + text + "\n");
    }
    return "parts[" + (named.indexOf(list) + 1) + "]";
  }

  private static String size(Size size) {
    if (size == null || size.scale() == 0) {
      return size == null ? "nil" : Integer.toString(size.bias());
    }
    String field = size.field() == null ? "false" : quoted(size.field());
    return size.equals(Size.REST)
        ? "REST"
        : "{ " + field + ", " + size.scale() + ", " + size.bias() + " }";
  }

  private static String table(List<String> items) {
    String line = String.join(", ", items);
    return line.length() <= LINE && !line.contains("\n")
        ? "{ " + line + " }"
        : "{\n" + items.stream().map(item -> (item + ",").indent(2)).collect(joining()) + "}";
  }

  private static String call(String function, Object... arguments) {
    return List.of(arguments).stream()
        .map(String::valueOf)
        .collect(joining(", ", function + "(", ")"));
  }

  private static String quoted(String name) {
    return '"' + name + '"';
  }
}
