package org.overhear.testbeds.realtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.ip.Ipv4Codec;
import org.overhear.wire.link.EthernetFrame;

class AdapterTest {
  private static final String DEVICE = "aabbccddee00";
  private static final String ARP_REQUEST =
      "ffffffffffff" + DEVICE + "0806 0001 0800 06 04 0001" + DEVICE + "0a000001 000000000000";

  private final List<Bytes> toDevice = new ArrayList<>();
  private final Adapter adapter = new Adapter(Address.parse("10.0.0.1"), toDevice::add);

  @Test
  void arpIsAnsweredAsRfc826LaysItOut() {
    assertThat(adapter.accept(Bytes.fromHex(ARP_REQUEST + "0a000002"))).isEmpty();
    assertThat(toDevice.get(0).slice(0, 42))
        .isEqualTo(
            Bytes.fromHex(
                DEVICE
                    + "02000a000002 0806 0001 0800 06 04 0002 02000a000002 0a000002"
                    + DEVICE
                    + "0a000001"));
  }

  @Test
  void anAnnouncementGetsNoAnswer() {
    adapter.accept(Bytes.fromHex(ARP_REQUEST + "0a000001"));
    assertThat(toDevice).isEmpty();
  }

  @Test
  void linkAddressesAreTranslatedBothWaysAndRoutingIsMarked() {
    Address source = Address.parse("10.0.0.1");
    Bytes udp = Bytes.fromHex("0208 0208 0008 0000");
    Packet rip = new Packet(source, Address.BROADCAST, Packet.UDP, 1, 0, 0, 0, Bytes.EMPTY, udp);

    EthernetFrame frame =
        adapter
            .accept(Bytes.fromHex("ffffffffffff" + DEVICE + "0800").concat(Ipv4Codec.encode(rip)))
            .orElseThrow();
    adapter.deliver(Bytes.fromHex("02000a000001 02000a000002 0800"));

    assertThat(frame.source().host()).isEqualTo(source);
    assertThat(Ipv4Codec.decode(frame.payload()).isData()).isFalse();
    assertThat(toDevice).containsExactly(Bytes.fromHex(DEVICE + "02000a000002 0800"));
  }

  @Test
  void everyTruncationIsIgnored() {
    Bytes request = Bytes.fromHex(ARP_REQUEST + "0a000002");
    for (int length = 0; length < request.length(); length++) {
      assertThat(adapter.accept(request.slice(0, length))).isEmpty();
    }
    assertThat(toDevice).isEmpty();
  }
}
