package org.overhear.testbeds.conform.script;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.overhear.wire.dissect.Dissection;
import org.overhear.wire.dissect.MessageType;
import org.overhear.wire.layout.Format;
import org.overhear.wire.layout.Slot;

/** What scripts can speak of, and the fields that each thing has. */
public final class Vocabulary {
  public static final String DATA = Dissection.DATA;

  /** Any packet at all. */
  public static final String PACKET = "packet";

  /** A message of the script's protocol, in hex. */
  public static final String RAW = "raw";

  /** A whole datagram, in hex. */
  public static final String IP = "ip";

  /** A packet that an earlier step kept. */
  public static final String COPY = "copy";

  public static final String RTS = "rts";
  public static final String CTS = "cts";
  public static final String ROUTE = "route";
  public static final String DELIVERY = "delivery";
  public static final String DROP = "drop";
  public static final String ACCUSATION = "accusation";
  public static final String EXCLUSION = "exclusion";
  public static final String COUNTER = "counter";

  /** The set-up was refused as unworkable. */
  public static final String REFUSAL = "refusal";

  /** Names the member whose keys authenticate an injected message. */
  public static final String SIGNER = "signer";

  /** Data with a packet history. */
  public static final String TRACED_DATA = "traced-data";

  /** Forms that can be injected, but are seen as {@code data} and {@code validation-flag}. */
  private static final List<String> ONLY_BUILT = List.of(TRACED_DATA, "bare-flag");

  private static final List<String> OFF_THE_WIRE =
      List.of(RTS, CTS, ROUTE, DELIVERY, DROP, ACCUSATION, EXCLUSION, COUNTER, REFUSAL);

  /** The fields around a message that a script can set. */
  private static final List<String> ENVELOPE =
      List.of(
          "from",
          "to",
          "ttl",
          "ip.ttl",
          "ip.source",
          "ip.destination",
          "ip.id",
          "udp.source_port",
          "udp.destination_port");

  private static final List<String> SEEN =
      List.of(
          "hex", "as", "size", "ip.tos", "ip.length", "ip.protocol", "udp.length", "udp.checksum");
  private static final List<String> OF_DATA = List.of("source", "destination", "id", "size");
  private static final List<String> ADDRESSES =
      List.of(
          "from",
          "to",
          "via",
          "node",
          "one",
          "other",
          "source",
          "destination",
          "ip.source",
          "ip.destination");
  private static final List<String> NUMBERS = List.of("ttl", "id", "size", "hops", "amount");

  private Vocabulary() {}

  static boolean isOnTheWire(String subject) {
    return !OFF_THE_WIRE.contains(subject);
  }

  static List<String> subjects(Step.Verb verb) {
    if (verb == Step.Verb.SEND) {
      return List.of(DATA);
    }
    List<String> subjects = new ArrayList<>();
    MessageType.ALL.forEach(type -> subjects.add(type.name()));
    if (verb != Step.Verb.INJECT) {
      subjects.removeAll(ONLY_BUILT);
    }
    subjects.add(DATA);
    subjects.addAll(verb == Step.Verb.INJECT ? List.of(RAW, IP, COPY) : List.of(PACKET));
    if (verb.checks()) {
      subjects.addAll(OFF_THE_WIRE);
    }
    return subjects;
  }

  /** Every way to name a field of the subject, with {@link Slot#ANY} for an index. */
  static Set<String> fields(Step.Verb verb, String subject) {
    Set<String> fields = new TreeSet<>(own(verb, subject));
    if (isOnTheWire(subject) && verb != Step.Verb.SEND && !subject.equals(IP)) {
      fields.addAll(ENVELOPE);
      fields.addAll(verb == Step.Verb.INJECT ? List.of(SIGNER) : SEEN);
    }
    for (MessageType type : MessageType.ALL) {
      boolean seenAsData =
          type.name().equals(TRACED_DATA)
              && subject.equals(DATA)
              && verb != Step.Verb.INJECT
              && verb != Step.Verb.SEND;
      if (type.name().equals(subject) || subject.equals(COPY) || seenAsData) {
        type.slots().forEach(slot -> addNames(slot, fields));
      }
    }
    return fields;
  }

  private static List<String> own(Step.Verb verb, String subject) {
    return switch (subject) {
      case DATA -> verb == Step.Verb.SEND ? List.of("to", "id", "size") : OF_DATA;
      case DELIVERY -> OF_DATA;
      case DROP -> List.of("cause", "source", "destination", "id");
      case RAW -> List.of("hex", "key");
      case IP -> List.of("hex", "from", "to");
      case COPY -> List.of("of", "flip");
      case RTS, CTS -> List.of("to", "trailer", "size");
      case ROUTE -> List.of("to", "via", "hops");
      case ACCUSATION -> List.of("node", "reason");
      case EXCLUSION -> List.of("one", "other");
      case COUNTER -> List.of("name", "amount");
      case REFUSAL -> List.of("reason");
      case "rip-request", "rip-response" -> List.of("key");
      default -> List.of();
    };
  }

  /** The formats that a field of this name can have; none if that is not known. */
  static Set<Format> formats(String subject, String name) {
    Set<Format> formats = EnumSet.noneOf(Format.class);
    MessageType.named(subject).stream()
        .flatMap(type -> type.slots().stream())
        .filter(slot -> ("." + slot.path()).endsWith("." + name))
        .forEach(slot -> formats.add(slot.format()));
    if (formats.isEmpty() && ADDRESSES.contains(name)) {
      formats.add(Format.ADDRESS);
    } else if (formats.isEmpty() && NUMBERS.contains(name)) {
      formats.add(Format.NUMBER);
    }
    return formats;
  }

  private static void addNames(Slot slot, Set<String> names) {
    String path = slot.path();
    int start = 0;
    do {
      names.add(path.substring(start));
      if (slot.format() == Format.LIST) {
        names.add(path.substring(start) + ".count");
      }
      start = path.indexOf('.', start) + 1;
    } while (start > 0);
  }
}
