package org.overhear.testbeds.conform.play;

import org.overhear.core.node.Hop;
import org.overhear.testbeds.realtime.Device;
import org.overhear.testbeds.realtime.Switchboard;
import org.overhear.wire.Address;
import org.overhear.wire.Packet;
import org.overhear.wire.ip.Fragments;
import org.overhear.wire.ip.Ipv4Codec;
import org.overhear.wire.link.EthernetCodec;
import org.overhear.wire.link.EthernetFrame;
import org.overhear.wire.link.MacAddress;

/** A real device as a script's subject. Its clock starts when this is made. */
final class Remote implements Subject {
  private static final int MTU = 1500;

  private final Switchboard switchboard;
  private final Device device;
  private final Address address;
  private final long tolerance;
  private final Log log;
  private final long start = System.nanoTime();

  Remote(Switchboard switchboard, Device device, Address address, long tolerance, Log log) {
    this.switchboard = switchboard;
    this.device = device;
    this.address = address;
    this.tolerance = tolerance;
    this.log = log;
  }

  @Override
  public long now() {
    return System.nanoTime() - start;
  }

  @Override
  public long tolerance() {
    return tolerance;
  }

  @Override
  public boolean step(long time) {
    switchboard.await(time - now());
    device.drain(this::saw);
    return now() < time;
  }

  void saw(EthernetFrame frame) {
    log.sent(
        address, new Hop(address, frame.destination().host(), Ipv4Codec.decode(frame.payload())));
  }

  @Override
  public void receive(Address node, Hop hop) {
    for (Packet fragment : Fragments.split(hop.packet(), MTU)) {
      device.send(
          EthernetCodec.encode(
              new EthernetFrame(
                  MacAddress.of(hop.to()),
                  MacAddress.of(hop.from()),
                  EthernetFrame.IPV4,
                  Ipv4Codec.encode(fragment))));
    }
  }
}
