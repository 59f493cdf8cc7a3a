package org.overhear.protocols.attack;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.overhear.core.node.Hop;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.stack.Listed;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.ip.Udp;
import org.overhear.wire.ip.UdpCodec;

/**
 * Alters the end of a packet, which is the application's part, and mends the UDP checksum. Its own
 * defences first check the packet as it came, and then seal it as it leaves.
 */
@AutoService(Attack.class)
public final class Tamper extends Listed implements Attack {
  private static final Option<Double> SHARE =
      Option.fraction("share", 0.5, "Share of the data to alter.");

  public Tamper() {
    super(
        "tamper",
        "Routes honestly, then alters some of the data that it forwards.",
        List.of(SHARE));
  }

  @Override
  public Hooks install(Context context, Adversary adversary) {
    RandomGenerator random = context.node().random("tamper");
    double share = context.options().get(SHARE);
    return new Hooks() {
      @Override
      public void onForward(Hop hop, Consumer<Hop> next) {
        if (hop.packet().isData() && random.nextDouble() < share) {
          adversary.acted();
          next.accept(hop.with(altered(hop.packet())));
        } else {
          next.accept(hop);
        }
      }
    };
  }

  private static Packet altered(Packet packet) {
    Bytes payload = packet.payload();
    if (!isWholeUdp(packet)) {
      return packet.withPayload(altered(payload));
    }
    Udp udp = UdpCodec.decode(payload);
    Udp forged = new Udp(udp.sourcePort(), udp.destinationPort(), altered(udp.payload()));
    return packet.withPayload(UdpCodec.encode(forged, packet.source(), packet.destination()));
  }

  /** Adds to the last byte. Flipping it would let a second attacker undo the work of the first. */
  private static Bytes altered(Bytes bytes) {
    byte[] copy = bytes.isEmpty() ? new byte[1] : bytes.toArray();
    copy[copy.length - 1]++;
    return Bytes.copyOf(copy);
  }

  private static boolean isWholeUdp(Packet packet) {
    Bytes payload = packet.payload();
    return packet.protocol() == Packet.UDP
        && payload.length() >= UdpCodec.HEADER_LENGTH
        && payload.u16(4) == payload.length();
  }
}
