package org.overhear.protocols.aodv.defence.hardened;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.overhear.crypto.Hash;
import org.overhear.crypto.Keyring;
import org.overhear.protocols.api.Context;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.aodv.AodvCodec;
import org.overhear.wire.aodv.Extensible;
import org.overhear.wire.aodv.Extension;
import org.overhear.wire.aodv.Rrep;
import org.overhear.wire.aodv.Rreq;
import org.overhear.wire.aodv.SequenceNumber;
import org.overhear.wire.aodv.hardened.LongField;
import org.overhear.wire.aodv.hardened.OriginProof;
import org.overhear.wire.aodv.hardened.OriginProof.Suspect;

/**
 * Signs the fields of a request or reply that never change, and binds its hop count to a hash
 * chain, as Zapata's SAODV does. The chain's end is signed and not sent: a receiver recomputes it.
 */
final class Proofs {
  private static final int MAX_LIMIT = 255;

  private final Keyring keys;
  private final Clock clock;
  private final RandomGenerator random;

  /** What a request or a reply says: who vouches for which fields, and how far it has come. */
  record Claim(Address maker, Bytes fixedFields, int hopCount, List<Extension> extensions) {
    static Claim of(Rreq request) {
      Rreq fixed =
          new Rreq(
              0,
              0,
              request.id(),
              request.destination(),
              SequenceNumber.ZERO,
              request.originator(),
              request.originatorSequence(),
              List.of());
      return new Claim(
          request.originator(), AodvCodec.encode(fixed), request.hopCount(), request.extensions());
    }

    static Claim of(Rrep reply) {
      Rrep fixed =
          new Rrep(0, reply.destination(), reply.sequence(), reply.originator(), reply.lifetime());
      return new Claim(
          reply.destination(), AodvCodec.encode(fixed), reply.hopCount(), reply.extensions());
    }
  }

  Proofs(Context context, Clock clock) {
    this.clock = clock;
    keys = context.keys();
    random = context.node().random("hop chain");
  }

  static boolean isProven(Extensible<?> message) {
    return message.extension(OriginProof.TYPE).isPresent();
  }

  /** The extensions of a new message that may go {@code reach} hops. */
  List<Extension> prove(Claim claim, int reach, List<Suspect> suspects) {
    Bytes element =
        Bytes.build(
            Keyring.CHAIN_ELEMENT_LENGTH,
            out -> out.writeLong(random.nextLong()).writeLong(random.nextLong()));
    int limit = Math.min(MAX_LIMIT, claim.hopCount() + reach);
    OriginProof unsigned =
        new OriginProof(clock.now(), limit, claim.hopCount(), element, suspects, Bytes.EMPTY);
    Bytes signature = Bytes.copyOf(keys.sign(statement(claim, unsigned)));
    return LongField.write(
        claim.extensions(), OriginProof.TYPE, unsigned.encode().concat(signature));
  }

  /** The extensions of a forwarded message, with the chain brought up to its hop count. */
  List<Extension> advance(Claim claim) {
    return read(claim)
        .map(proof -> at(proof, claim.hopCount()).encode())
        .map(proof -> LongField.write(claim.extensions(), OriginProof.TYPE, proof))
        .orElse(claim.extensions());
  }

  /**
   * Hides a reply's element from all but one neighbour, or reveals it again. Otherwise whoever
   * overhears the reply could pass it on as a relay, and draw the route to itself.
   */
  Rrep masked(Rrep reply, Address neighbour) {
    Claim claim = Claim.of(reply);
    return read(claim)
        .map(proof -> masked(proof, claim, neighbour).encode())
        .map(
            proof ->
                reply.withExtensions(LongField.write(claim.extensions(), OriginProof.TYPE, proof)))
        .orElse(reply);
  }

  private OriginProof masked(OriginProof proof, Claim claim, Address neighbour) {
    Bytes occasion = Bytes.build(5, out -> out.writeInt(proof.time()).writeByte(proof.hops()));
    byte[] pad =
        keys.mac(Hash.SHA_256, neighbour.bits(), claim.fixedFields().concat(occasion).toArray());
    byte[] element = proof.element().toArray();
    for (int i = 0; i < element.length; i++) {
      element[i] ^= pad[i];
    }
    return proof.with(proof.hops(), Bytes.copyOf(element));
  }

  /** The proof, if it is fresh and within its limit. An honest relay can send one that is not. */
  Optional<OriginProof> current(Claim claim) {
    return read(claim)
        .filter(proof -> clock.isFresh(proof.time()) && claim.hopCount() < proof.limit());
  }

  /** An honest relay checks this before it forwards, so it never sends what fails here. */
  boolean isGenuine(Claim claim, OriginProof proof) {
    return proof.hops() == claim.hopCount()
        && keys.verify(claim.maker().bits(), statement(claim, proof), proof.signature().toArray());
  }

  private byte[] statement(Claim claim, OriginProof proof) {
    return claim.fixedFields().concat(at(proof, proof.limit()).encodeUnsigned()).toArray();
  }

  private OriginProof at(OriginProof proof, int hops) {
    byte[] element = keys.chainStep(proof.element().toArray(), hops - proof.hops());
    return proof.with(hops, Bytes.copyOf(element));
  }

  private static Optional<OriginProof> read(Claim claim) {
    try {
      return Optional.of(OriginProof.decode(LongField.read(claim.extensions(), OriginProof.TYPE)));
    } catch (MalformedPacket missingOrCut) {
      return Optional.empty();
    }
  }
}
