package org.overhear.core.mac;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.overhear.core.mac.Command.Send;
import org.overhear.wire.Bytes;
import org.overhear.wire.link.EthernetCodec;
import org.overhear.wire.link.MacAddress;

/**
 * A full-duplex port on a switch that forwards along the topology's links. Loss goes unnoticed, but
 * a dead link has no carrier, so sending over one fails at once.
 */
public final class EthernetPort extends Card {
  /** Preamble, FCS and the gap between frames: bytes that take time but are in no capture. */
  private static final int FRAMING = 8 + 4 + 12;

  private @Nullable Consumer<Bytes> outside;
  private int resets;

  EthernetPort(Medium medium, int node, Consumer<Object> host) {
    super(medium, node, host);
  }

  /** Gives the frames that arrive to a real device, in place of the node. */
  public void bridgeTo(Consumer<Bytes> device) {
    outside = device;
  }

  /** Sends a real device's frame, which was paced by that device. A runt is ignored. */
  public void inject(Bytes frame) {
    if (frame.length() >= EthernetCodec.HEADER_LENGTH) {
      transmit(Frame.ethernet(frame), () -> {});
    }
  }

  @Override
  void begin() {
    Send send = current();
    int generation = resets;
    boolean carrier = send.receiver().isGroup() || isLinkedTo(send.receiver());
    Runnable done =
        () -> {
          if (generation == resets) {
            finished(carrier);
          }
        };
    if (carrier) {
      leaving();
      transmit(ethernet(send.transmitter(), send.receiver(), fragment()), done);
    } else {
      // Not in the same instant, or a protocol that tries again at once would stop the clock.
      medium.scheduler.at(medium.scheduler.now() + wireTime(0), done);
    }
  }

  private boolean isLinkedTo(MacAddress receiver) {
    for (int neighbour : medium.propagation.reached(node, medium.scheduler.now())) {
      if (medium.cards[neighbour].owns(receiver)) {
        return true;
      }
    }
    return false;
  }

  private void transmit(Frame frame, Runnable done) {
    long now = medium.scheduler.now();
    long end = now + wireTime(frame.bytes().length());
    MacAddress receiver = MacAddress.read(frame.bytes(), 0);
    int[] neighbours = medium.propagation.reached(node, now);
    medium.tap.frame(node, frame, medium.profile.dataRate());
    medium.scheduler.at(
        end,
        () -> {
          for (int neighbour : neighbours) {
            Card port = medium.cards[neighbour];
            if ((receiver.isGroup() || port.owns(receiver))
                && !medium.propagation.damages(node, neighbour, end)) {
              port.receive(frame);
            }
          }
          done.run();
        });
  }

  private long wireTime(int length) {
    return (long) Math.ceil((length + FRAMING) * 8e9 / medium.profile.dataRate());
  }

  @Override
  void receive(Frame frame) {
    if (outside == null) {
      host.accept(frame);
    } else {
      outside.accept(frame.bytes());
    }
  }

  @Override
  public void reset() {
    super.reset();
    resets++;
  }
}
