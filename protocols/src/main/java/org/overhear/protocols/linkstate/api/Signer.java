package org.overhear.protocols.linkstate.api;

import java.util.List;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.overhear.crypto.Keyring;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.monitor.Attestation;
import org.overhear.wire.monitor.Seal;
import org.overhear.wire.monitor.Signals;
import org.overhear.wire.monitor.SignedList;
import org.overhear.wire.monitor.Stamp;
import org.overhear.wire.monitor.Traced;
import org.overhear.wire.ospf.LsaKey;
import org.overhear.wire.ospf.OspfPacket;

/** Dates and signs the messages of {@code monitor} and {@code hardened} in one name. */
public final class Signer {
  private final Address identity;
  private final Keyring keys;
  private final Bytes publicKey;
  private final LongSupplier clock;

  /** The public key is shown in every seal. It is empty if it was exchanged beforehand. */
  public Signer(Address identity, Keyring keys, Bytes publicKey, LongSupplier clock) {
    this.identity = identity;
    this.keys = keys;
    this.publicKey = publicKey;
    this.clock = clock;
  }

  public Bytes sign(Bytes message) {
    return Bytes.copyOf(keys.sign(message.toArray()));
  }

  /** A hello or a database description with its signalling block. */
  public OspfPacket seal(
      Envelope envelope, Signals.@Nullable Counters counters, List<Attestation> attestations) {
    Signals unsigned = new Signals(counters, attestations, blankSeal());
    Bytes signature = sign(unsigned.signed(envelope.to(), envelope.packet()));
    return unsigned.with(unsigned.seal().with(signature)).attachTo(envelope.packet());
  }

  /** The acknowledgement of a hello that came over this link and bore this time. */
  public Attestation attest(Arc link, long helloTime) {
    Attestation unsigned =
        new Attestation(identity, link.to(), link.metric(), helloTime, Bytes.EMPTY);
    return unsigned.with(sign(unsigned.signed()));
  }

  /** The key of this identity's LSA of one of the types in {@link SignedList}. */
  public LsaKey key(int opaqueType) {
    return LsaKey.opaque(opaqueType, 0, identity);
  }

  /** The body of such an LSA. */
  public Bytes list(int opaqueType, int sequence, List<SignedList.Entry> entries) {
    SignedList unsigned = new SignedList(entries, blankSeal());
    Bytes signature = sign(unsigned.signed(key(opaqueType), sequence));
    return new SignedList(entries, unsigned.seal().with(signature)).encode();
  }

  /** The body of the LSA that lists these links. */
  public Bytes links(int sequence, List<Arc> links) {
    return list(
        SignedList.LINKS,
        sequence,
        links.stream()
            .limit(RouterLsa.MAX_LINKS)
            .map(arc -> new SignedList.Entry(arc.to(), arc.metric()))
            .toList());
  }

  /** A stamp chained to {@code before}, which {@link Traced#before} gives. */
  public Stamp stamp(Bytes before, boolean reactive, List<Address> route) {
    Stamp unsigned = new Stamp(identity, clock.getAsLong(), reactive, route, Bytes.EMPTY);
    return unsigned.with(sign(unsigned.signed(before)));
  }

  private Seal blankSeal() {
    return new Seal(clock.getAsLong(), publicKey, Bytes.EMPTY);
  }
}
