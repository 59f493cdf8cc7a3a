package org.overhear.protocols.aodv.defence.hardened;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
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
        .map(proof -> at(proof, claim.hopCount(), proof.signature()).encode())
        .map(proof -> LongField.write(claim.extensions(), OriginProof.TYPE, proof))
        .orElse(claim.extensions());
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
    return claim.fixedFields().concat(at(proof, proof.limit(), Bytes.EMPTY).encode()).toArray();
  }

  private OriginProof at(OriginProof proof, int hops, Bytes signature) {
    byte[] element = keys.chainStep(proof.element().toArray(), hops - proof.hops());
    return new OriginProof(
        proof.time(), proof.limit(), hops, Bytes.copyOf(element), proof.suspects(), signature);
  }

  private static Optional<OriginProof> read(Claim claim) {
    try {
      return Optional.of(OriginProof.decode(LongField.read(claim.extensions(), OriginProof.TYPE)));
    } catch (MalformedPacket missingOrCut) {
      return Optional.empty();
    }
  }
}
