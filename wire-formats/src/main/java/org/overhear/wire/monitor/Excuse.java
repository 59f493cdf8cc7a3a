package org.overhear.wire.monitor;

import io.netty.buffer.ByteBuf;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;

/**
 * A relay's word to the node before it that it cannot forward promptly at present.
 *
 * <pre>
 * | type 1 = 6 | relay 4 | watcher 4 | time 8 | signature v |
 * </pre>
 */
public record Excuse(Address relay, Address watcher, long time, Bytes signature)
    implements MonitorMessage {
  public Excuse with(Bytes newSignature) {
    return new Excuse(relay, watcher, time, newSignature);
  }

  /** What the signature covers. */
  public Bytes signed() {
    return MonitorCodec.encode(with(Bytes.EMPTY));
  }

  static Excuse read(Fields in) {
    return new Excuse(in.address(), in.address(), in.i64(), in.sized());
  }

  void writeTo(ByteBuf out) {
    out.writeByte(Kinds.EXCUSE).writeInt(relay.bits()).writeInt(watcher.bits()).writeLong(time);
    Fields.writeSized(signature, out);
  }
}
