package org.overhear.testbeds.realtime;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.List;
import org.overhear.protocols.api.Unworkable;
import org.overhear.wire.Address;

/** The sockets of some devices, and a way to sleep until one of them speaks. */
public final class Switchboard implements AutoCloseable {
  private static final long NANOS_PER_MILLI = 1_000_000;

  private final Selector selector;

  public Switchboard() {
    try {
      selector = Selector.open();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Listens for the device that takes a node's place, or throws {@link Unworkable}. */
  public Device plug(Address node, Endpoint endpoint) {
    try {
      return new Device(node, endpoint, selector);
    } catch (IOException e) {
      throw new Unworkable(
          "cannot listen on UDP "
              + Endpoint.text(endpoint.listen())
              + " ("
              + e.getMessage()
              + "). Choose a free port on an address of this machine.");
    }
  }

  /** Sleeps this long, rounded up to a millisecond, or until a datagram is waiting. */
  public void await(long nanos) {
    try {
      if (nanos > 0) {
        selector.select((nanos - 1) / NANOS_PER_MILLI + 1);
        selector.selectedKeys().clear();
      }
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException("interrupted while waiting for a device");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    try (selector) {
      for (SelectionKey key : List.copyOf(selector.keys())) {
        key.channel().close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
