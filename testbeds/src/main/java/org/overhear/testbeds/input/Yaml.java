package org.overhear.testbeds.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Builds {@link Value}s from the parser's events, so that limits apply before memory is spent. */
public final class Yaml {
  private final Iterator<Event> events;
  private final String source;
  private final boolean numbered;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private long values;
  private int aliases;
  private int deepest;

  /** A value with an anchor, and its size and depth with its own aliases written out. */
  private record Anchored(Value value, long size, int depth) {}

  private Yaml(String text, String source, boolean numbered) {
    // The parser copies its window at each refill, which is quadratic for one huge scalar.
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Limits.YAML_BYTES)
            .setBufferSize(Math.max(1024, text.length() / 16))
            .build();
    this.events = new Parse(settings).parseString(text).iterator();
    this.source = source;
    this.numbered = numbered;
  }

  public static Value read(Path file, Consumer<String> warnings) {
    return parse(TextFile.read(file, Limits.YAML_BYTES, warnings), file.toString());
  }

  /** Parses a document. {@code source} names it in messages. */
  public static Value parse(String text, String source) {
    String spaced = text.replace('\u00a0', ' '); // As pasted from a web page.
    // JSON may be indented with tabs, and cannot hold one anywhere else.
    String untabbed = spaced.stripLeading().startsWith("{") ? spaced.replace('\t', ' ') : spaced;
    return new Yaml(untabbed, source, true).document(untabbed);
  }

  /** Parses a value from the command line, where lines and columns would not help. */
  public static Value argument(String text, String source) {
    return new Yaml(text, source, false).document(text);
  }

  private Value document(String text) {
    try {
      Value document = Value.scalar(Place.of(source), "", true);
      while (events.hasNext()) {
        if (events.next().getEventId() == Event.ID.DocumentStart) {
          Value next = value(events.next(), 0);
          if (!document.isNull() && !next.isNull()) {
            throw next.bad("a second document starts here. Keep one in each file.");
          }
          document = next.isNull() ? document : next;
        }
      }
      return document;
    } catch (MarkedYamlEngineException e) {
      throw malformed(e);
    } catch (ReaderException e) {
      long line = text.chars().takeWhile(c -> c != e.getCodePoint()).filter(c -> c == '\n').count();
      throw Place.of(source)
          .atLine((int) line + 1)
          .bad("YAML allows no control characters. Remove it.");
    } catch (YamlEngineException e) {
      throw Place.of(source).bad("not valid YAML: " + e.getMessage() + ". Correct it.");
    }
  }

  private BadInput malformed(MarkedYamlEngineException failure) {
    String problem = Words.printable(Objects.toString(failure.getProblem()));
    String remedy = "Check the indentation, brackets and quotes";
    if (problem.contains("TAB")) {
      problem = "found a tab";
      remedy = "Indent with spaces";
    } else if (problem.contains("escape")) {
      remedy = "Put a Windows path in single quotes, or write it with /";
    } else if (numbered && failure.getContextMark().isPresent()) {
      remedy += " from line " + place(failure.getContextMark()).line() + " on";
    }
    return place(failure.getProblemMark()).bad("not valid YAML: " + problem + ". " + remedy + ".");
  }

  private Place place(Optional<Mark> mark) {
    return numbered && mark.isPresent()
        ? new Place(source, mark.get().getLine() + 1, mark.get().getColumn() + 1)
        : Place.of(source);
  }

  private Value value(Event event, int depth) {
    Place place = place(event.getStartMark());
    if (event instanceof AliasEvent alias) {
      return aliased(alias.getAlias().getValue(), place, depth);
    }
    long before = values;
    int deepestBefore = deepest;
    deepest = 0;
    grow(1, depth, place);
    Value value;
    if (event instanceof ScalarEvent scalar) {
      value = Value.scalar(place, scalar.getValue(), scalar.isPlain());
    } else {
      value = event.getEventId() == Event.ID.MappingStart ? map(place, depth) : list(place, depth);
    }
    if (event instanceof NodeEvent node && node.getAnchor().isPresent()) {
      Anchored anchored = new Anchored(value, values - before, deepest - depth);
      anchors.put(node.getAnchor().get().getValue(), anchored);
    }
    deepest = Math.max(deepest, deepestBefore);
    return value;
  }

  private Value aliased(String name, Place place, int depth) {
    Anchored anchored = anchors.get(name);
    if (anchored == null) {
      throw place.bad(
          "the alias "
              + Words.quote(name)
              + " has no finished anchor before it. Define one with &.");
    }
    Limits.check(++aliases, Limits.ALIASES, "aliases", place);
    grow(anchored.size(), depth + anchored.depth(), place);
    return anchored.value();
  }

  private void grow(long size, int depth, Place place) {
    values += size;
    deepest = Math.max(deepest, depth);
    Limits.check(depth, Limits.NESTING, "levels of nesting", place);
    Limits.check(values, Limits.YAML_VALUES, "values, with aliases written out", place);
  }

  private Value list(Place place, int depth) {
    List<Value> items = new ArrayList<>();
    for (Event e = events.next(); e.getEventId() != Event.ID.SequenceEnd; e = events.next()) {
      items.add(value(e, depth + 1));
    }
    return Value.ofList(place, items);
  }

  private Value map(Place place, int depth) {
    Map<String, Value> entries = new LinkedHashMap<>();
    Map<String, Place> written = new HashMap<>();
    for (Event e = events.next(); e.getEventId() != Event.ID.MappingEnd; e = events.next()) {
      Value key = value(e, depth + 1);
      Value value = value(events.next(), depth + 1);
      String name = Words.tidy(key.text());
      Place first = written.put(name, key.place());
      if (first != null) {
        String where = numbered ? ", first on line " + first.line() : "";
        throw key.bad("duplicate key " + Words.quote(name) + where + ". Keep one of them.");
      }
      if (name.equals("<<") && key.isPlain()) {
        value.items().forEach(merged -> merged.entries().forEach(entries::putIfAbsent));
      } else {
        entries.put(name, value.withKeyAt(key.place()));
      }
    }
    return Value.ofMap(place, entries);
  }
}
