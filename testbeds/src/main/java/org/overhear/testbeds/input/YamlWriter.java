package org.overhear.testbeds.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Present;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ImplicitTuple;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.events.StreamEndEvent;
import org.snakeyaml.engine.v2.events.StreamStartEvent;

/** Writes a {@link Value} so that {@link Yaml} reads the same again. */
public final class YamlWriter {
  private static final int WIDTH = 100;

  private final List<Event> events = new ArrayList<>();

  private YamlWriter() {}

  public static String write(Value document) {
    YamlWriter writer = new YamlWriter();
    writer.events.add(new StreamStartEvent());
    writer.events.add(new DocumentStartEvent(false, Optional.empty(), Map.of()));
    writer.add(document);
    writer.events.add(new DocumentEndEvent(false));
    writer.events.add(new StreamEndEvent());
    return new Present(DumpSettings.builder().setWidth(WIDTH).build())
        .emitToString(writer.events.iterator());
  }

  private void add(Value value) {
    if (value.isMap()) {
      Map<String, Value> entries = value.entries();
      events.add(
          new MappingStartEvent(Optional.empty(), Optional.empty(), true, style(entries.values())));
      entries.forEach(
          (key, entry) -> {
            if (!entry.isNull()) {
              addScalar(key, !key.equals("<<"));
              add(entry);
            }
          });
      events.add(new MappingEndEvent());
    } else if (value.isList()) {
      List<Value> items = value.items();
      events.add(new SequenceStartEvent(Optional.empty(), Optional.empty(), true, style(items)));
      items.forEach(this::add);
      events.add(new SequenceEndEvent());
    } else {
      addScalar(value.text(), value.isPlain());
    }
  }

  private void addScalar(String text, boolean plain) {
    ScalarStyle style = plain ? ScalarStyle.PLAIN : ScalarStyle.DOUBLE_QUOTED;
    events.add(
        new ScalarEvent(
            Optional.empty(), Optional.empty(), new ImplicitTuple(true, true), text, style));
  }

  private static FlowStyle style(Collection<Value> children) {
    boolean nested = children.stream().anyMatch(child -> child.isMap() || child.isList());
    return nested ? FlowStyle.BLOCK : FlowStyle.FLOW;
  }
}
