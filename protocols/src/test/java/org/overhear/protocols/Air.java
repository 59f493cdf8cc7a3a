package org.overhear.protocols;

import java.util.ArrayList;
import java.util.List;
import org.overhear.core.mac.Frame;
import org.overhear.core.node.Hop;
import org.overhear.core.observe.Observer;
import org.overhear.wire.aodv.AodvCodec;
import org.overhear.wire.aodv.AodvMessage;
import org.overhear.wire.ip.UdpCodec;

/** Records every frame of a run. */
public final class Air implements Observer {
  public record Sent(long time, int node, Frame frame, double bitsPerSecond) {
    /** When an 802.11b frame with a long preamble ends. */
    public long end() {
      return time + 192_000 + Math.round(frame.bytes().length() * 8e9 / bitsPerSecond);
    }
  }

  public record Message<M>(long time, int node, Hop hop, M message) {}

  public final List<Sent> frames = new ArrayList<>();

  @Override
  public void transmitted(long time, int node, Frame frame, double bitsPerSecond) {
    frames.add(new Sent(time, node, frame, bitsPerSecond));
  }

  public <M extends AodvMessage> List<Message<M>> aodv(Class<M> type) {
    List<Message<M>> found = new ArrayList<>();
    for (Sent sent : frames) {
      Hop hop = sent.frame().hop();
      if (hop != null && UdpCodec.isFor(AodvMessage.PORT, hop.packet())) {
        AodvMessage message = AodvCodec.decode(UdpCodec.decode(hop.packet().payload()).payload());
        if (type.isInstance(message)) {
          found.add(new Message<>(sent.time(), sent.node(), hop, type.cast(message)));
        }
      }
    }
    return found;
  }
}
