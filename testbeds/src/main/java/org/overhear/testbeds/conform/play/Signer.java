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
import org.overhear.wire.monitor.MonitorCodec;
import org.overhear.wire.monitor.MonitorMessage;
import org.overhear.wire.monitor.Proof;
import org.overhear.wire.monitor.Receipt;
import org.overhear.wire.monitor.Signals;
import org.overhear.wire.ospf.OspfCodec;
import org.overhear.wire.ospf.OspfPacket;

/** Renews a message's outermost MAC or signature with a member's keys, as that member could. */
record Signer(Keyring keys) {
  Packet sign(Packet packet) {
    Dissection message = Dissector.dissect(packet);
    Field mac = message.find("mac").orElse(null);
    Field receiver = message.find("receiver").orElse(null);
    if (mac != null && receiver != null) {
      return withMac(packet, mac, (int) receiver.number());
    }
    if (message.type().equals("ospf-hello") && message.find("signature").isPresent()) {
      return withSeal(packet);
    }
    if (message.type().equals("proof") || message.type().equals("receipt")) {
      return packet.withPayload(MonitorCodec.encode(signed(MonitorCodec.decode(packet.payload()))));
    }
    throw new IllegalArgumentException(
        "only a tree message, a sealed hello, a receipt or a proof can be signed. Have a peer send this, and copy it.");
  }

  /** A tree message ends in a MAC over all before it, under the key shared with its receiver. */
  private Packet withMac(Packet packet, Field mac, int receiver) {
    int start = packet.length() - packet.payload().length() + UdpCodec.HEADER_LENGTH;
    byte[] covered = mac.source().slice(start, mac.offset()).toArray();
    Bytes code = Bytes.copyOf(keys.mac(Hash.SHA_256, receiver, covered));
    return Alteration.withChecksums(Ipv4Codec.decode(mac.replaced(code.slice(0, mac.length()))));
  }

  private Packet withSeal(Packet packet) {
    OspfPacket hello = OspfCodec.decode(packet.payload());
    Signals signals = Signals.decode(hello.signalling());
    Bytes signature = signature(signals.signed(packet.destination(), hello));
    return packet.withPayload(
        OspfCodec.encode(signals.with(signals.seal().with(signature)).attachTo(hello)));
  }

  private MonitorMessage signed(MonitorMessage message) {
    if (message instanceof Proof proof) {
      return proof.with(signature(proof.signed()));
    }
    Receipt receipt = (Receipt) message;
    return receipt.with(signature(receipt.signed()));
  }

  private Bytes signature(Bytes statement) {
    return Bytes.copyOf(keys.sign(statement.toArray()));
  }
}
