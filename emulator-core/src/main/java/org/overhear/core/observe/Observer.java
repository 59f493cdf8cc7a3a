package org.overhear.core.observe;

import org.overhear.core.mac.Frame;
import org.overhear.core.node.Event;
import org.overhear.wire.Address;

/** Told of what happens in a run, in order. Times are nanoseconds and nodes are numbers. */
public interface Observer {
  /** A frame starts. */
  default void transmitted(long time, int node, Frame frame, double bitsPerSecond) {}

  default void originated(long time, DataPacket packet) {}

  /** A copy reached a node, from the neighbour that its frames name. */
  default void arrived(long time, int node, Address from, DataPacket packet) {}

  /** The first unaltered copy reached the destination's application. */
  default void delivered(long time, DataPacket packet) {}

  /** A copy ended. Another may yet be delivered. */
  default void dropped(long time, int node, DataPacket packet, String cause) {}

  default void reported(long time, int node, Event event) {}
}
