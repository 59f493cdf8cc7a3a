package org.overhear.testbeds.conform.play;

import org.overhear.crypto.Hash;
import org.overhear.crypto.Keyring;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.dissect.Dissection;
import org.overhear.wire.dissect.Dissector;
import org.overhear.wire.ip.Ipv4Codec;
import org.overhear.wire.ip.UdpCodec;
import org.overhear.wire.layout.Field;

/** Authenticates an injected message with a member's keys, as that member could. */
final class Signer {
  private Signer() {}

  /** A sealed message ends in a MAC over all before it, under the key shared with its receiver. */
  static Packet sign(Packet packet, Keyring keys) {
    Dissection message = Dissector.dissect(packet);
    Field mac = message.find("mac").orElse(null);
    Field receiver = message.find("receiver").orElse(null);
    if (mac == null || receiver == null) {
      throw new IllegalArgumentException("this message has no MAC to sign. Remove signer.");
    }
    int start = packet.length() - packet.payload().length() + UdpCodec.HEADER_LENGTH;
    byte[] covered = mac.source().slice(start, mac.offset()).toArray();
    Bytes code = Bytes.copyOf(keys.mac(Hash.SHA_256, (int) receiver.number(), covered));
    return Alteration.withChecksums(Ipv4Codec.decode(mac.replaced(code.slice(0, mac.length()))));
  }
}
