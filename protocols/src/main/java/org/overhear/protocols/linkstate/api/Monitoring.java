package org.overhear.protocols.linkstate.api;

import java.util.Optional;
import org.overhear.crypto.Keyring;
import org.overhear.protocols.api.Context;
import org.overhear.wire.Address;
import org.overhear.wire.Packet;
import org.overhear.wire.monitor.Proof;

/** The {@code monitor} or {@code hardened} defence on a node, for its attack to speak through. */
public interface Monitoring {
  /** The defence, if the network runs one. Ask once the hooks have started. */
  static Optional<Monitoring> of(Context context) {
    return context.hooks(Monitoring.class);
  }

  /** Signs in any name with any keys, by this node's clock. */
  Signer signer(Address identity, Keyring keys);

  /** Whether links are advertised in signed LSAs, in place of router-LSAs. */
  boolean signsLinks();

  /** Accuses a node of dropping packets, and excludes this node's link to it. */
  void report(Address accused);

  /** Whether any node is known to have accused this one. */
  boolean isReported(Address node);

  /** Stamps a packet with a history and sends it on by this node's own path, unchecked. */
  void relay(Packet data);

  /** Hooks that implement this have a say in what the defence on their node tells others. */
  interface Testimony {
    /** Whether this node may be accused, and packets that it lost be sent round it. */
    default boolean maySuspect(Address accused) {
      return true;
    }

    /** The answer to give to a request for proofs, in place of the true one. Neither is signed. */
    default Proof answer(Proof truth) {
      return truth;
    }
  }
}
