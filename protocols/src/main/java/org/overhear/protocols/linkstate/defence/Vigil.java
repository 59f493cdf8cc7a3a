package org.overhear.protocols.linkstate.defence;

import java.util.List;
import org.overhear.core.node.Hop;
import org.overhear.protocols.linkstate.api.Arc;
import org.overhear.wire.Address;
import org.overhear.wire.monitor.MonitorMessage;
import org.overhear.wire.monitor.Receipt;
import org.overhear.wire.monitor.Traced;
import org.overhear.wire.ospf.OspfMessage.Hello;

/** How a defence judges its neighbours and what it does about a loss. */
interface Vigil {
  /** Makes a node's vigil. */
  interface Factory {
    Vigil make(Post post, Reports reports, Courier courier);
  }

  void start();

  /** This node's application sent a packet. The route is empty if there was none. */
  void originated(Parcel unstamped, List<Address> route);

  /** A packet with our stamp was queued for a neighbour. */
  void handing(Address neighbour, Parcel parcel);

  /** The neighbour's MAC acknowledged it. */
  void handed(Parcel parcel);

  /** Our MAC gave it back. */
  void failed(Parcel parcel);

  /** Any data with a history was received, whoever it was for. Nothing is checked yet. */
  void heard(Hop hop, Traced traced);

  /** A verified end-to-end acknowledgement came by, or came home. */
  void receipted(Receipt receipt);

  /** Any other message came to us or through us. Nothing is checked yet. */
  void told(Address neighbour, MonitorMessage message);

  /** A packet that was handed to us failed its checks. */
  default void rejected(Address neighbour, Reason reason) {}

  /** A packet that a neighbour handed to us goes no further. */
  default void stranded(Address neighbour) {}

  /** We have accused a neighbour. */
  default void accused(Address neighbour) {}

  /** A hello passed its checks. */
  default void greeted(Address neighbour, Hello hello) {}

  /** What to add to a link's cost. */
  default double surcharge(Arc arc) {
    return 0;
  }
}
