package org.overhear.wire.monitor;

import io.netty.buffer.ByteBuf;
import java.util.List;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;

/**
 * The destination's end-to-end acknowledgement. It returns along the path.
 *
 * <pre>
 * | type 1 = 3 | name 15 | time 8 | path | signature v |
 * </pre>
 *
 * @param path the nodes that the packet passed, from its source to its destination
 */
public record Receipt(PacketName name, long time, List<Address> path, Bytes signature)
    implements MonitorMessage {
  public Receipt {
    path = Fields.checkedPath(path);
  }

  public Receipt with(Bytes newSignature) {
    return new Receipt(name, time, path, newSignature);
  }

  /** What the signature covers. */
  public Bytes signed() {
    return MonitorCodec.encode(with(Bytes.EMPTY));
  }

  static Receipt read(Fields in) {
    return new Receipt(PacketName.read(in), in.i64(), in.path(), in.sized());
  }

  void writeTo(ByteBuf out) {
    name.writeTo(out.writeByte(Kinds.RECEIPT));
    Fields.writePath(path, out.writeLong(time));
    Fields.writeSized(signature, out);
  }
}
