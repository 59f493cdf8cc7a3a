package org.overhear.protocols.linkstate.defence;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.overhear.crypto.Keyring;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.monitor.Seal;
import org.overhear.wire.monitor.Stamp;

/** Whose key is whose. A stranger, where those may join, keeps the first key that it showed. */
final class Directory {
  private static final int MAX_STRANGERS = 4096;

  private final Keyring keys;
  private final List<Address> members;
  private final boolean open;
  private final Map<Address, byte[]> strangers = new BoundedMap<>(MAX_STRANGERS);

  Directory(Keyring keys, List<Address> members, boolean open) {
    this.keys = keys;
    this.members = members;
    this.open = open;
  }

  boolean isMember(Address node) {
    return Collections.binarySearch(members, node) >= 0;
  }

  boolean verify(Address signer, Bytes message, Bytes signature) {
    byte[] shown = strangers.get(signer);
    return shown == null
        ? keys.verify(signer.bits(), message.toArray(), signature.toArray())
        : keys.verifyPresented(shown, message.toArray(), signature.toArray());
  }

  boolean verify(Stamp stamp, Bytes before) {
    return verify(stamp.signer(), stamp.signed(before), stamp.signature());
  }

  boolean verify(Address signer, Bytes message, Seal seal) {
    if (!open || isMember(signer) || strangers.containsKey(signer)) {
      return verify(signer, message, seal.signature());
    }
    byte[] shown = seal.publicKey().toArray();
    boolean valid = keys.verifyPresented(shown, message.toArray(), seal.signature().toArray());
    if (valid) {
      strangers.put(signer, shown);
    }
    return valid;
  }
}
