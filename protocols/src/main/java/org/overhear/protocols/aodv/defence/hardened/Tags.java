package org.overhear.protocols.aodv.defence.hardened;

import java.nio.ByteBuffer;
import org.overhear.crypto.Hash;
import org.overhear.crypto.Keyring;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.aodv.hardened.DataStamp;
import org.overhear.wire.aodv.hardened.Receipt;

/** The tags by which the two ends of a flow know each other's packets. */
record Tags(Keyring keys) {
  long of(Packet data, DataStamp stamp, Address peer) {
    return tag(
        peer,
        Bytes.build(
            2 * DataStamp.LENGTH + data.payload().length(),
            out -> {
              stamp.withTag(0).encode().writeTo(out);
              out.writeInt(data.source().bits()).writeInt(data.destination().bits());
              out.writeByte(data.protocol()).writeShort(data.identification());
              data.payload().writeTo(out);
            }));
  }

  long of(Receipt receipt, Address peer) {
    return tag(
        peer,
        Bytes.build(
            40, out -> receipt.withTag(0).encode().body().writeTo(out.writeByte(Receipt.TYPE))));
  }

  private long tag(Address peer, Bytes covered) {
    return ByteBuffer.wrap(keys.mac(Hash.SHA_256, peer.bits(), covered.toArray())).getLong();
  }
}
