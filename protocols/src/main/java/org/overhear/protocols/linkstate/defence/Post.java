package org.overhear.protocols.linkstate.defence;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.overhear.core.node.Event;
import org.overhear.core.node.Node;
import org.overhear.crypto.Keyring;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.api.Options;
import org.overhear.protocols.linkstate.api.LinkStateContext;
import org.overhear.protocols.linkstate.api.Signer;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.monitor.MonitorCodec;
import org.overhear.wire.monitor.MonitorMessage;

/** What all parts of a defence on one node work with: its clock, keys, settings and interface. */
final class Post {
  static final long SECOND = 1_000_000_000L;

  static final Option<Duration> PROBATION =
      Option.duration(
          "probation", Duration.ofSeconds(60), "How long a newcomer is not used as a relay.");
  static final Option<Duration> CLOCK_ERROR =
      Option.duration(
              "clock-error",
              Duration.ofMillis(10),
              "The most by which two honest clocks differ. Each node's error is drawn within it.")
          .within(0, 5e9);
  static final Option<List<Address>> UNSYNCHRONISED =
      Option.nodes("unsynchronised", "Nodes whose clocks run a minute ahead, against that bound.");
  static final Option<Duration> PATIENCE =
      Option.period("patience", Duration.ofSeconds(1), "How long a neighbour may take to forward.")
          .within(1e7, 5e9);
  static final Option<Duration> ACK_TIMEOUT =
      Option.period(
              "ack-timeout",
              Duration.ofSeconds(3),
              "How long a source waits for the end-to-end acknowledgement.")
          .within(1e7, 1e10);

  private static final long SKEW = 60 * SECOND;
  private static final int TTL = 255;

  final Context context;
  final Node node;
  final Address self;
  final Options options;
  final LinkStateContext linkState;
  final Directory directory;
  final Signer signer;
  final long booted;
  final long clockError;
  final long patience;

  private final Set<Part> parts;
  private final long offset;

  Post(Context context, Set<Part> parts) {
    this.context = context;
    this.parts = parts;
    node = context.node();
    self = node.address();
    options = context.options();
    linkState = LinkStateContext.of(context);
    directory =
        new Directory(context.keys(), context.members(), parts.contains(Part.OPEN_MEMBERSHIP));
    booted = node.now();
    clockError = options.get(CLOCK_ERROR).toNanos();
    patience = options.get(PATIENCE).toNanos();
    offset =
        (long) (node.random("clock").nextDouble() * clockError)
            + (options.get(UNSYNCHRONISED).contains(self) ? SKEW : 0);
    signer = new Signer(self, context.keys(), Bytes.EMPTY, this::clock);
  }

  boolean has(Part part) {
    return parts.contains(part);
  }

  long clock() {
    return node.now() + offset;
  }

  /** Whether a synchronised node can have read this time no longer than {@code age} ago. */
  boolean isWithin(long age, long time) {
    return time >= clock() - age - clockError && !isFuture(time);
  }

  boolean isFuture(long time) {
    return time > clock() + clockError;
  }

  Signer signer(Address identity, Keyring keys) {
    Bytes shown = directory.isMember(identity) ? Bytes.EMPTY : Bytes.copyOf(keys.publicKey());
    return new Signer(identity, keys, shown, this::clock);
  }

  void after(long delay, Runnable action) {
    node.at(node.now() + delay, action);
  }

  void tell(Address neighbour, MonitorMessage message) {
    context.send(
        neighbour, node.control(neighbour, 1, MonitorCodec.PROTOCOL, MonitorCodec.encode(message)));
  }

  /** Sends a message back along a path, which it must carry, to the node at its start. */
  void tellSource(List<Address> path, MonitorMessage message) {
    passBack(
        path, node.control(path.get(0), TTL, MonitorCodec.PROTOCOL, MonitorCodec.encode(message)));
  }

  void passBack(List<Address> path, Packet packet) {
    int place = path.indexOf(self);
    if (place > 0) {
      context.send(path.get(place - 1), packet);
    }
  }

  /** How many frames a datagram takes, RFC 791 §3.2. */
  int frames(Packet packet) {
    int step = (node.link().mtu() - (packet.length() - packet.payload().length())) & ~7;
    return packet.length() <= node.link().mtu() ? 1 : (packet.payload().length() + step - 1) / step;
  }

  void count(String name) {
    node.report(new Event.Count(name, 1));
  }

  /** A key for a link in either direction. It is scrambled so that it hashes well. */
  static long link(Address one, Address other) {
    return one.compareTo(other) < 0 ? arc(one, other) : arc(other, one);
  }

  static long arc(Address from, Address to) {
    return ((long) from.bits() << 32 | Integer.toUnsignedLong(to.bits())) * 0x9E37_79B9_7F4A_7C15L;
  }
}
