package org.overhear.testbeds.conform.play;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import org.overhear.core.node.Event;
import org.overhear.core.node.Hop;
import org.overhear.testbeds.conform.bench.Witness;
import org.overhear.testbeds.conform.script.ScriptWriter;
import org.overhear.testbeds.conform.script.Term;
import org.overhear.testbeds.conform.script.Vocabulary;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.ip.UdpCodec;

/** All that happens during a script, in order. */
final class Log implements Witness {
  private static final int MAX_SIGHTINGS = 200_000;

  private record Interception(Address node, String subject, List<Term> terms) {}

  /** What a node did, or with {@code <} what it was handed. */
  private record Entry(String mark, Sighting sighting) {}

  final List<Sighting> sightings = new ArrayList<>();

  private final List<Entry> entries = new ArrayList<>();
  private final List<Interception> interceptions = new ArrayList<>();
  private LongSupplier clock = () -> 0;

  /** The subject needs the log before the log can have the subject's clock. */
  void follow(Subject subject) {
    clock = subject::now;
  }

  /** From now on, such packets from this node are seen by the script and by no other node. */
  void intercept(Address node, String subject, List<Term> terms) {
    interceptions.add(new Interception(node, subject, terms));
  }

  void release(Address node) {
    interceptions.removeIf(interception -> interception.node().equals(node));
  }

  void injected(Address node, Hop hop) {
    note("<", Sighting.ofPacket(clock.getAsLong(), node, hop).with("from", hop.from()));
  }

  private void note(String mark, Sighting sighting) {
    if (entries.size() == MAX_SIGHTINGS) {
      throw new Mismatch("more than " + MAX_SIGHTINGS + " packets and events were seen");
    }
    entries.add(new Entry(mark, sighting));
  }

  private Sighting add(String mark, Sighting sighting) {
    note(mark, sighting);
    sightings.add(sighting);
    return sighting;
  }

  Sighting event(Address node, String type) {
    return add(" ", Sighting.ofEvent(clock.getAsLong(), node, type));
  }

  @Override
  public boolean sent(Address node, Hop hop) {
    Sighting sighting = add(">", Sighting.ofPacket(clock.getAsLong(), node, hop));
    return interceptions.stream()
        .noneMatch(
            rule ->
                sighting.is(rule.node(), rule.subject())
                    && Comparison.of(sighting, rule.terms()).matches());
  }

  @Override
  public void handshake(Address node, String type, Address receiver, Bytes trailer) {
    event(node, type).with("to", receiver).with("size", trailer.length()).with("trailer", trailer);
  }

  @Override
  public void delivered(Address node, Packet data) {
    event(node, Vocabulary.DELIVERY)
        .about(data)
        .with("size", data.payload().length() - UdpCodec.HEADER_LENGTH);
  }

  @Override
  public void dropped(Address node, Packet packet, String cause) {
    event(node, Vocabulary.DROP).with("cause", cause).about(packet);
  }

  @Override
  public void reported(Address node, Event event) {
    if (event instanceof Event.Accusation accusation) {
      event(node, Vocabulary.ACCUSATION)
          .with("node", accusation.accused())
          .with("reason", accusation.reason());
    } else if (event instanceof Event.LinkExcluded link) {
      event(node, Vocabulary.EXCLUSION).with("one", link.one()).with("other", link.other());
    } else if (event instanceof Event.Count count) {
      event(node, Vocabulary.COUNTER).with("name", count.name()).with("amount", count.amount());
    }
  }

  /** The last {@code most} entries, one to a line. */
  List<String> trace(int most) {
    return entries.stream()
        .skip(Math.max(0, entries.size() - most))
        .map(
            entry ->
                ScriptWriter.time(entry.sighting().time)
                    + " "
                    + entry.sighting().node
                    + ": "
                    + entry.mark()
                    + " "
                    + entry.sighting())
        .toList();
  }
}
