package org.overhear.wire.aodv.defence;

import io.netty.buffer.ByteBuf;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.aodv.Rreq;

/** Says which RREQ a message is about, in 12 bytes. */
public record RequestName(Address originator, Address destination, int id) {
  public static RequestName of(Rreq request) {
    return new RequestName(request.originator(), request.destination(), request.id());
  }

  static RequestName decode(Bytes in) {
    return new RequestName(in.address(0), in.address(4), in.i32(8));
  }

  ByteBuf writeTo(ByteBuf out) {
    return out.writeInt(originator.bits()).writeInt(destination.bits()).writeInt(id);
  }
}
