package org.overhear.protocols.rip.defence;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.overhear.core.node.Event;
import org.overhear.core.node.Hop;
import org.overhear.core.node.Node;
import org.overhear.crypto.Hash;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Options;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.protocols.rip.api.Envelope;
import org.overhear.protocols.rip.api.RipContext;
import org.overhear.protocols.rip.api.RipHooks;
import org.overhear.wire.Address;
import org.overhear.wire.rip.Authentication;
import org.overhear.wire.rip.GroupReport;
import org.overhear.wire.rip.RipEntry;
import org.overhear.wire.rip.RipMessage;

/** One router's side of RFC 4822. */
final class Authenticator implements RipHooks {
  private static final int ENTRY_AND_TRAILER_MARK = 24;
  private static final int MAX_PEERS = 4096;

  private record Channel(Address peer, int keyId) {}

  private record Direction(Address from, Address to) {}

  private final Context context;
  private final Node node;
  private final RipContext rip;
  private final KeyChain shared;
  private final boolean pairwise;
  private final Map<Direction, KeyChain> pairKeys = new BoundedMap<>(MAX_PEERS);
  private final Map<Channel, Long> received = new BoundedMap<>(MAX_PEERS);
  private final Map<Channel, Boolean> begun = new BoundedMap<>(MAX_PEERS);
  private final Map<Address, Integer> lastKeyIds = new BoundedMap<>(MAX_PEERS);
  private final RisingNumbers sequence;

  Authenticator(Context context, KeyChain shared) {
    this.context = context;
    this.shared = shared;
    node = context.node();
    rip = RipContext.of(context);
    pairwise = shared.keys().isEmpty();
    sequence = RisingNumbers.of32Bits(node);
    List<SecurityAssociation> keys = pairwise ? List.of(withOptions(new byte[0])) : shared.keys();
    rip.reserve(
        ENTRY_AND_TRAILER_MARK
            + keys.stream().mapToInt(SecurityAssociation::digestLength).max().orElseThrow());
  }

  private SecurityAssociation withOptions(byte[] secret) {
    Options options = context.options();
    return SecurityAssociation.of(options.getInt(Hmac.KEY_ID), options.get(Hmac.ALGORITHM), secret);
  }

  /**
   * The digest covers no address, so each direction has its own key and nothing can be reflected.
   */
  private KeyChain keys(Address from, Address to) {
    if (!pairwise) {
      return shared;
    }
    return pairKeys.computeIfAbsent(
        new Direction(from, to),
        direction -> {
          Address peer = from.equals(node.address()) ? to : from;
          byte[] label = ("RIP " + from + " to " + to).getBytes(StandardCharsets.UTF_8);
          byte[] secret = context.keys().mac(Hash.SHA_256, peer.bits(), label);
          return new KeyChain(List.of(withOptions(Arrays.copyOf(secret, 16))));
        });
  }

  @Override
  public void onSendMessage(Envelope envelope, Consumer<Envelope> next) {
    Address peer = envelope.to().isGroup() ? envelope.neighbour() : envelope.to();
    if (pairwise && peer.isGroup()) {
      // No pair's key suits everybody, so it only says that it is there.
      rip.sendPaced(peer, node.control(peer, 1, GroupReport.PROTOCOL, GroupReport.BYTES));
      return;
    }
    Optional<SecurityAssociation> current = keys(node.address(), peer).current(node.now());
    if (current.isEmpty()) {
      count("no-key");
      return;
    }
    SecurityAssociation key = current.get();
    if (!key.isLive(node.now())) {
      count("expired-key");
    }
    // §5.1 (1): a neighbour that has not moved to the new key yet gets a copy under its own.
    shared
        .accepting(lastKeyIds.getOrDefault(peer, key.id()), node.now())
        .filter(older -> older.id() != key.id())
        .ifPresent(older -> next.accept(sealed(envelope, older, peer)));
    next.accept(sealed(envelope, key, peer));
  }

  /** §2.3.2: a router that has forgotten its sequence number starts with 0. */
  private Envelope sealed(Envelope envelope, SecurityAssociation key, Address peer) {
    boolean first = begun.put(new Channel(pairwise ? peer : Address.ANY, key.id()), true) == null;
    return envelope.with(key.seal(envelope.message(), first ? 0 : sequence.next(), context.keys()));
  }

  @Override
  public void onReceive(Hop hop, Consumer<Hop> next) {
    Address sender = hop.packet().source();
    if (pairwise
        && GroupReport.isIn(hop.packet())
        && sender.equals(hop.from())
        && !sender.equals(node.address())
        && !rip.isNeighbour(sender)) {
      rip.send(
          new Envelope(node.address(), sender, RipMessage.request(List.of(RipEntry.WHOLE_TABLE))));
    }
    next.accept(hop);
  }

  /**
   * §2.3.2. The sequence number is looked at, and kept, only once the digest is known to be good.
   */
  @Override
  public void onMessage(Envelope envelope, Consumer<Envelope> next) {
    RipMessage message = envelope.message();
    if (message.version() < 2
        || !(message.authentication() instanceof Authentication.Digest given)) {
      count("unauthenticated");
      return;
    }
    Optional<SecurityAssociation> key =
        keys(envelope.from(), node.address()).accepting(given.keyId(), node.now());
    Channel channel = new Channel(envelope.from(), given.keyId());
    if (key.isEmpty()) {
      count("unknown-key");
    } else if (!key.get().digest(message, context.keys()).equals(given.digest())) {
      count("bad-digest");
    } else if (!isFresh(channel, given.sequence())) {
      count("old-sequence");
    } else {
      received.put(channel, given.sequence());
      lastKeyIds.put(envelope.from(), given.keyId());
      next.accept(envelope.with(message.withAuthentication(null)));
    }
  }

  /**
   * §2.3.2 (6): never less than the last; from a neighbour that was lost, 0 or more than the last.
   */
  private boolean isFresh(Channel channel, long given) {
    Long last = received.get(channel);
    if (last == null) {
      return true;
    }
    return rip.isNeighbour(channel.peer()) ? given >= last : given == 0 || given > last;
  }

  private void count(String event) {
    node.report(new Event.Count("hmac." + event, 1));
  }
}
