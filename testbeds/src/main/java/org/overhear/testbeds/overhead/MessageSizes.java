package org.overhear.testbeds.overhead;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.overhear.core.mac.Frame;
import org.overhear.core.node.Hop;
import org.overhear.core.node.LinkProfile;
import org.overhear.core.observe.Observer;
import org.overhear.crypto.SignatureScheme;
import org.overhear.protocols.api.Options;
import org.overhear.protocols.run.Catalogue;
import org.overhear.protocols.run.Configured;
import org.overhear.protocols.run.Experiment;
import org.overhear.protocols.run.Run;
import org.overhear.wire.Packet;
import org.overhear.wire.ip.Fragments;
import org.overhear.wire.ip.UdpCodec;
import org.overhear.wire.link.WifiFrame;

/**
 * The largest message of each type that a scheme really sends, without IP and UDP headers. For data
 * it is what the scheme adds to the payload, and for RTS and CTS the whole frame.
 */
final class MessageSizes {
  /** A network to measure on: so many "neighbours", "hops" or "black_holes". */
  record Probe(String varies, int count) {
    Shape shape() {
      return switch (varies) {
        case "neighbours" -> Shape.star(count);
        case "hops" -> Shape.chain(count);
        default -> Shape.twoPaths();
      };
    }

    String label() {
      return varies.equals("black_holes") ? "attacked" : varies.charAt(0) + " = " + count;
    }
  }

  /** One message's sizes. {@code signature} is "any" if they are the same with every scheme. */
  record Row(Scheme scheme, String message, String signature, Map<Probe, Integer> bytes) {}

  static final List<Probe> PROBES =
      List.of(
          new Probe("neighbours", 1),
          new Probe("neighbours", 2),
          new Probe("neighbours", 4),
          new Probe("neighbours", 8),
          new Probe("hops", 2),
          new Probe("hops", 5),
          new Probe("hops", 10),
          new Probe("black_holes", 1));

  private static final LinkProfile LINK = LinkProfile.DEFAULT.withMac(LinkProfile.Mac.IDEAL);

  private final Scheme scheme;
  private final Catalogue catalogue;
  private boolean usesSignatures;

  MessageSizes(Scheme scheme, Catalogue catalogue) {
    this.scheme = scheme;
    this.catalogue = catalogue;
  }

  List<Row> measure() {
    SortedMap<String, List<Row>> byMessage = new TreeMap<>();
    for (SignatureScheme signature : SignatureScheme.values()) {
      sizes(signature)
          .forEach(
              (message, bytes) ->
                  byMessage
                      .computeIfAbsent(message, unused -> new ArrayList<>())
                      .add(new Row(scheme, message, signature.label(), bytes)));
      if (!usesSignatures) {
        break;
      }
    }
    List<Row> rows = new ArrayList<>();
    byMessage.forEach(
        (message, bySignature) ->
            rows.addAll(
                bySignature.stream().map(Row::bytes).distinct().count() == 1
                    ? List.of(new Row(scheme, message, "any", bySignature.get(0).bytes()))
                    : bySignature));
    return rows;
  }

  private SortedMap<String, Map<Probe, Integer>> sizes(SignatureScheme signature) {
    SortedMap<String, Map<Probe, Integer>> sizes = new TreeMap<>();
    for (Probe probe : PROBES) {
      Largest largest = new Largest();
      usesSignatures |=
          Run.complete(scheme.on(probe.shape(), LINK, signature, 1, attackersIn(probe)), largest)
                  .crypto()
                  .signs()
              > 0;
      largest.byType.forEach(
          (type, bytes) ->
              sizes.computeIfAbsent(type, unused -> new LinkedHashMap<>()).put(probe, bytes));
    }
    return sizes;
  }

  /** Some messages are sent only to check or to denounce an attacker. */
  private List<Experiment.Attacker> attackersIn(Probe probe) {
    return catalogue.attack(scheme.protocol().name(), "black-hole").stream()
        .filter(unused -> probe.varies().equals("black_holes"))
        .map(attack -> new Experiment.Attacker(2, new Configured<>(attack, Options.DEFAULTS), 0))
        .toList();
  }

  private final class Largest implements Observer {
    private final SortedMap<String, Integer> byType = new TreeMap<>();
    private final Map<Integer, List<Packet>> underWay = new TreeMap<>();

    @Override
    public void transmitted(long time, int node, Frame frame, double bitsPerSecond) {
      Hop hop = frame.hop();
      if (hop != null) {
        gather(node, hop.packet());
      } else if (frame.header() instanceof WifiFrame.Rts) {
        byType.merge("rts", frame.bytes().length(), Math::max);
      } else if (frame.header() instanceof WifiFrame.Cts) {
        byType.merge("cts", frame.bytes().length(), Math::max);
      }
    }

    /** Nothing is lost here, so a node's fragments come once each and in order. */
    private void gather(int node, Packet fragment) {
      List<Packet> pieces = underWay.computeIfAbsent(node, unused -> new ArrayList<>());
      pieces.add(fragment);
      if (Fragments.isLast(fragment)) {
        note(Fragments.join(pieces));
        pieces.clear();
      }
    }

    private void note(Packet packet) {
      int length = packet.payload().length() + packet.options().length();
      if (packet.isData()) {
        byType.merge("data", length - UdpCodec.HEADER_LENGTH - Scheme.PAYLOAD, Math::max);
      } else {
        byType.merge(
            scheme.protocol().typeOf(packet),
            length - (packet.protocol() == Packet.UDP ? UdpCodec.HEADER_LENGTH : 0),
            Math::max);
      }
    }
  }
}
