package org.overhear.testbeds.realtime;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.StandardProtocolFamily;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.link.EthernetFrame;

/** A real device in a node's place, at the far end of a UDP socket. */
public final class Device {
  /** So that a device that floods cannot keep the clock from advancing. */
  private static final int MAX_BURST = 256;

  private final DatagramChannel channel;
  private final Endpoint endpoint;
  private final Adapter adapter;
  private final ByteBuffer buffer = ByteBuffer.allocate(0x10000);
  private @Nullable SocketAddress remote;
  private boolean heard;

  Device(Address node, Endpoint endpoint, Selector selector) throws IOException {
    this.endpoint = endpoint;
    remote = endpoint.sendTo();
    channel = DatagramChannel.open(StandardProtocolFamily.INET);
    channel.configureBlocking(false).register(selector, SelectionKey.OP_READ);
    channel.bind(endpoint.listen());
    adapter = new Adapter(node, this::write);
  }

  /** Where this end listens, which tells the port if the system chose it. */
  public InetSocketAddress local() {
    return (InetSocketAddress) channel.socket().getLocalSocketAddress();
  }

  /** Whether any datagram has come from the device. */
  public boolean heard() {
    return heard;
  }

  /** Sends an Ethernet frame. It is lost if it is not yet known where the device is. */
  public void send(Bytes frame) {
    adapter.deliver(frame);
  }

  private void write(Bytes frame) {
    try {
      if (remote != null) {
        channel.send(ByteBuffer.wrap(frame.toArray()), remote);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot send to the external node at " + remote, e);
    }
  }

  /** Passes on the IPv4 frames that have arrived, without waiting for more. */
  public void drain(Consumer<EthernetFrame> receiver) {
    try {
      for (int count = 0; count < MAX_BURST; count++) {
        SocketAddress sender = channel.receive(buffer.clear());
        if (sender == null) {
          return;
        }
        heard = true;
        remote = endpoint.sendTo() == null ? sender : remote;
        adapter
            .accept(Bytes.copyOf(Arrays.copyOf(buffer.array(), buffer.position())))
            .ifPresent(receiver);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot receive from the external node", e);
    }
  }
}
