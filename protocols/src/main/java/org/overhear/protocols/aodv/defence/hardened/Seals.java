package org.overhear.protocols.aodv.defence.hardened;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.overhear.crypto.Hash;
import org.overhear.crypto.Keyring;
import org.overhear.protocols.aodv.api.Envelope;
import org.overhear.protocols.api.Context;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.aodv.AodvCodec;
import org.overhear.wire.aodv.AodvMessage;
import org.overhear.wire.aodv.Extensible;
import org.overhear.wire.aodv.Extension;
import org.overhear.wire.aodv.Rrep;
import org.overhear.wire.aodv.hardened.HopSeal;
import org.overhear.wire.aodv.hardened.LongField;
import org.overhear.wire.aodv.hardened.OriginProof;

/** Proves which neighbour sent a message, so that nobody is blamed for another's. */
final class Seals {
  private static final int MAC_LENGTH = 16;
  private static final int MAX_RELAYS = 254;

  private final Keyring keys;
  private final Clock clock;
  private final Address self;

  Seals(Context context, Clock clock) {
    this.clock = clock;

    keys = context.keys();
    self = context.node().address();
  }

  /** A request, reply, hello or error with this node's seal in place of the last one. */
  AodvMessage seal(Envelope<?> envelope) {
    List<Extension> extensions = extensionsOf(envelope.message());
    List<Address> relays = new ArrayList<>();
    if (envelope.message() instanceof Rrep reply && !reply.destination().equals(envelope.from())) {
      read(extensions).ifPresent(last -> relays.addAll(last.relays()));
      relays.add(envelope.from());
    }
    byte[] covered = covered(envelope, clock.now(), relays);
    Bytes tag =
        envelope.to().isGroup() ? Bytes.copyOf(keys.sign(covered)) : mac(envelope.to(), covered);
    Bytes seal = new HopSeal(clock.now(), relays, tag).encode();
    return withExtensions(envelope.message(), LongField.write(extensions, HopSeal.TYPE, seal));
  }

  /** Whether a message has a seal that is dated now, whoever made it. A replay has not. */
  boolean looksFresh(Envelope<?> envelope) {
    return read(extensionsOf(envelope.message()))
        .filter(seal -> clock.isFresh(seal.time()))
        .isPresent();
  }

  /** The seal, if it is fresh and its sender's. Only the two ends can check a unicast. */
  Optional<HopSeal> check(Envelope<?> envelope) {
    return read(extensionsOf(envelope.message()))
        .filter(seal -> clock.isFresh(seal.time()) && seal.relays().size() <= MAX_RELAYS)
        .filter(seal -> namesItsSender(envelope, seal.relays()) && isAuthentic(envelope, seal));
  }

  /** A relay can lie about those before it, but cannot leave itself out. */
  private static boolean namesItsSender(Envelope<?> envelope, List<Address> relays) {
    if (envelope.message() instanceof Rrep reply && !reply.destination().equals(envelope.from())) {
      return !relays.isEmpty() && relays.get(relays.size() - 1).equals(envelope.from());
    }
    return relays.isEmpty();
  }

  private boolean isAuthentic(Envelope<?> envelope, HopSeal seal) {
    byte[] covered = covered(envelope, seal.time(), seal.relays());
    Address peer = envelope.from().equals(self) ? envelope.to() : envelope.from();
    return envelope.to().isGroup()
        ? keys.verify(envelope.from().bits(), covered, seal.tag().toArray())
        : mac(peer, covered).equals(seal.tag());
  }

  private Bytes mac(Address peer, byte[] covered) {
    return Bytes.copyOf(keys.mac(Hash.SHA_256, peer.bits(), covered)).slice(0, MAC_LENGTH);
  }

  /** Other defences' extensions are left out: they may change on either side of this one. */
  private static byte[] covered(Envelope<?> envelope, int time, List<Address> relays) {
    List<Extension> own = new ArrayList<>(extensionsOf(envelope.message()));
    own.removeIf(
        each -> each.type() != OriginProof.TYPE && each.type() != Extension.HELLO_INTERVAL);
    return Bytes.build(
            192,
            out -> {
              out.writeByte(HopSeal.TYPE);
              out.writeInt(envelope.from().bits()).writeInt(envelope.to().bits());
              new HopSeal(time, relays, Bytes.EMPTY).encode().writeTo(out);
              AodvCodec.encode(withExtensions(envelope.message(), own)).writeTo(out);
            })
        .toArray();
  }

  private static Optional<HopSeal> read(List<Extension> extensions) {
    try {
      return Optional.of(HopSeal.decode(LongField.read(extensions, HopSeal.TYPE)));
    } catch (MalformedPacket missingOrCut) {
      return Optional.empty();
    }
  }

  private static List<Extension> extensionsOf(AodvMessage message) {
    return ((Extensible<?>) message).extensions();
  }

  private static AodvMessage withExtensions(AodvMessage message, List<Extension> extensions) {
    return (AodvMessage) ((Extensible<?>) message).withExtensions(extensions);
  }
}
