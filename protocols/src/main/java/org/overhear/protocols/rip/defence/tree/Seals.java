package org.overhear.protocols.rip.defence.tree;

import java.util.Map;
import org.overhear.core.node.Event;
import org.overhear.core.node.Node;
import org.overhear.crypto.Hash;
import org.overhear.crypto.Keyring;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.protocols.rip.api.Datagrams;
import org.overhear.protocols.rip.defence.RisingNumbers;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.rip.Sealed;
import org.overhear.wire.rip.Sealed.Update;
import org.overhear.wire.rip.TreeCodec;

/** Puts sequence numbers and MACs on one router's messages, and checks those on others'. */
public final class Seals {
  private static final int MAX_SERIES = 1 << 15;
  private static final Bytes BLANK = Bytes.copyOf(new byte[Sealed.MAC_LENGTH]);

  /** Kinds of message take different ways, so each is in order only among its own kind. */
  private record Series(Address sender, Class<?> kind) {}

  private final Node node;
  private final Keyring keys;
  private final RisingNumbers sequence;
  private final Map<Series, Long> received = new BoundedMap<>(MAX_SERIES);

  Seals(Context context) {
    node = context.node();
    keys = context.keys();
    sequence = RisingNumbers.of64Bits(node);
  }

  public Packet seal(Address receiver, int ttl, Sealed.Body body) {
    Bytes covered = covered(new Sealed(node.address(), receiver, sequence.next(), body, BLANK));
    return Datagrams.of(
        node.address(), receiver, ttl, covered.concat(mac(receiver, covered)), node);
  }

  /** Whether a message is for this router, from the one it names, and newer than any before it. */
  boolean admits(Sealed sealed) {
    if (!sealed.receiver().equals(node.address()) || sealed.sender().equals(node.address())) {
      return false;
    }
    if (!mac(sealed.sender(), covered(sealed)).equals(sealed.mac())) {
      node.report(new Event.Count("tree.bad-mac", 1));
      return false;
    }
    Series series = new Series(sealed.sender(), sealed.body().getClass());
    if (sealed.sequence() <= received.getOrDefault(series, 0L)) {
      node.report(new Event.Count("tree.old-sequence", 1));
      return false;
    }
    received.put(series, sealed.sequence());
    return true;
  }

  public Bytes mac(Address peer, Bytes message) {
    return Bytes.copyOf(keys.mac(Hash.SHA_256, peer.bits(), message.toArray()))
        .slice(0, Sealed.MAC_LENGTH);
  }

  public Bytes digest(Update update) {
    return digest(update, keys);
  }

  /** What a verdict names an update by. It takes no secret. */
  public static Bytes digest(Update update, Keyring keys) {
    return Bytes.copyOf(keys.hash(TreeCodec.digestInput(update).toArray()))
        .slice(0, Sealed.MAC_LENGTH);
  }

  private static Bytes covered(Sealed sealed) {
    Bytes whole = TreeCodec.encode(sealed);
    return whole.slice(0, whole.length() - Sealed.MAC_LENGTH);
  }
}
