package org.overhear.core.mac;

import org.jspecify.annotations.Nullable;
import org.overhear.core.node.Hop;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.ip.Ipv4Codec;
import org.overhear.wire.link.EthernetCodec;
import org.overhear.wire.link.EthernetFrame;
import org.overhear.wire.link.MacAddress;
import org.overhear.wire.link.WifiCodec;
import org.overhear.wire.link.WifiFrame;

/**
 * The bytes of one transmission. All else here is decoded from them, once, for all receivers to
 * share.
 */
public final class Frame {
  private final Bytes bytes;
  private final @Nullable WifiFrame wifi;
  private @Nullable Hop hop;

  private Frame(Bytes bytes, @Nullable WifiFrame wifi) {
    this.bytes = bytes;
    this.wifi = wifi;
  }

  static Frame wifi(Bytes bytes) {
    return new Frame(bytes, WifiCodec.decode(WifiCodec.withoutFcs(bytes)));
  }

  static Frame ethernet(Bytes bytes) {
    return new Frame(bytes, null);
  }

  public Bytes bytes() {
    return bytes;
  }

  public boolean isRadio() {
    return wifi != null;
  }

  /** The 802.11 view of a frame that {@link #isRadio}. */
  public WifiFrame header() {
    if (wifi == null) {
      throw new IllegalStateException("an Ethernet frame has no 802.11 header");
    }
    return wifi;
  }

  /** The IPv4 datagram or fragment inside, or null if there is no sound one. */
  public @Nullable Hop hop() {
    if (hop == null) {
      try {
        if (wifi instanceof WifiFrame.Data data) {
          hop = open(data.transmitter(), data.receiver(), data.etherType(), data.payload());
        } else if (wifi == null) {
          EthernetFrame frame = EthernetCodec.decode(bytes);
          hop = open(frame.source(), frame.destination(), frame.etherType(), frame.payload());
        }
      } catch (MalformedPacket rejected) {
        return null;
      }
    }
    return hop;
  }

  private static @Nullable Hop open(MacAddress from, MacAddress to, int etherType, Bytes body) {
    if (etherType != EthernetFrame.IPV4) {
      return null;
    }
    Hop opened = new Hop(from.host(), to.host(), Ipv4Codec.decode(body));
    return Ipv4Codec.hasGoodChecksum(body) ? opened : null;
  }
}
