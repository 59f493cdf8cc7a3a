package org.overhear.testbeds.conform.play;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.overhear.core.node.Hop;
import org.overhear.testbeds.conform.script.ScriptWriter;
import org.overhear.testbeds.conform.script.Vocabulary;
import org.overhear.wire.Address;
import org.overhear.wire.Packet;
import org.overhear.wire.dissect.Dissection;
import org.overhear.wire.dissect.Dissector;
import org.overhear.wire.layout.Field;
import org.overhear.wire.layout.Fields;
import org.overhear.wire.layout.Format;

/** Something that a node did: a packet that it sent, an event, or a route that it holds. */
final class Sighting {
  final long time;
  final Address node;
  final @Nullable Hop hop;

  /** Whether a step has taken this for its match. */
  boolean claimed;

  private final Map<String, String> fields = new LinkedHashMap<>();
  private String type;
  private String summary = "";

  private Sighting(long time, Address node, String type, @Nullable Hop hop) {
    this.time = time;
    this.node = node;
    this.type = type;
    this.hop = hop;
  }

  static Sighting ofPacket(long time, Address node, Hop hop) {
    return new Sighting(time, node, "", hop);
  }

  static Sighting ofEvent(long time, Address node, String type) {
    return new Sighting(time, node, type, null);
  }

  Sighting with(String name, Object value) {
    fields.put(name, value.toString());
    summary += " " + name + "=" + value;
    return this;
  }

  Sighting about(Packet packet) {
    return with("source", packet.source())
        .with("destination", packet.destination())
        .with("id", packet.identification());
  }

  /** Whether a step about this subject can mean this sighting. */
  boolean is(Address actor, String subject) {
    return node.equals(actor)
        && (subject.equals(Vocabulary.PACKET) ? hop != null : type().equals(subject));
  }

  String type() {
    if (type.isEmpty() && hop != null) {
      dissect(hop);
    }
    return type;
  }

  private void dissect(Hop sent) {
    Dissection dissection = Dissector.dissect(sent.packet());
    type = sent.packet().isData() ? Vocabulary.DATA : dissection.type();
    with("to", sent.to().isGroup() ? Address.BROADCAST : sent.to());
    with("ttl", sent.packet().ttl());
    if (sent.packet().isData()) {
      about(sent.packet());
    }
    fields.put("from", sent.from().toString());
    fields.put("hex", dissection.message().hex());
    fields.put("size", Integer.toString(dissection.message().length()));
    StringJoiner shown = new StringJoiner(" ", " ", "").setEmptyValue("");
    Fields.byPath(dissection.fields())
        .forEach(
            (path, field) -> {
              fields.putIfAbsent(path, field.text());
              if (isWorthShowing(path, field)) {
                shown.add(path + "=" + field.text());
              }
            });
    summary += shown;
  }

  private static boolean isWorthShowing(String path, Field field) {
    return !field.format().hasParts()
        && !path.startsWith("ip.")
        && !path.startsWith("udp.")
        && (field.format() == Format.BYTES || field.mask() == -1 || field.number() != 0);
  }

  /** The field under {@code prefix} with this path, or else the first whose path ends with it. */
  Optional<String> field(String prefix, String name) {
    type();
    return Optional.ofNullable(fields.get(prefix + name))
        .or(
            () ->
                fields.entrySet().stream()
                    .filter(each -> each.getKey().startsWith(prefix))
                    .filter(each -> each.getKey().endsWith("." + name))
                    .map(Map.Entry::getValue)
                    .findFirst());
  }

  /** The paths of the elements of every list with this name, each ending in a dot. */
  Iterable<String> elements(String list) {
    type();
    return fields.keySet().stream()
        .filter(path -> ("." + path).matches(".*\\.\\Q" + list + "\\E\\.\\d+"))
        .map(path -> path + ".")
        .toList();
  }

  /** Such as {@code rreq at 240ms}. */
  String label() {
    return type() + " at " + ScriptWriter.time(time);
  }

  /** Its type and fields, as a script would write them. */
  @Override
  public String toString() {
    return type() + summary;
  }
}
