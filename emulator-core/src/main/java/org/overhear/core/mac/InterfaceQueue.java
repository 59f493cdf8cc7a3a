package org.overhear.core.mac;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.overhear.core.mac.Command.Priority;
import org.overhear.core.mac.Command.Send;
import org.overhear.core.spec.LinkSpec;
import org.overhear.wire.link.MacAddress;

/** Datagrams waiting for the card. Control goes before data, and pushes data out when full. */
final class InterfaceQueue {
  private final LinkSpec limits;
  private final Deque<Send> control = new ArrayDeque<>(2);
  private final Deque<Send> data = new ArrayDeque<>(2);
  private long bytes;

  InterfaceQueue(LinkSpec limits) {
    this.limits = limits;
  }

  void add(Send send, Consumer<Send> overflow) {
    if (send.priority() == Priority.RUSHED) {
      control.addFirst(send);
    } else {
      (send.priority() == Priority.CONTROL ? control : data).addLast(send);
    }
    bytes += send.length();
    while (control.size() + data.size() > limits.queuePackets() || bytes > limits.queueBytes()) {
      Send last = (data.isEmpty() ? control : data).removeLast();
      bytes -= last.length();
      overflow.accept(last);
    }
  }

  @Nullable Send poll() {
    Send first = (control.isEmpty() ? data : control).pollFirst();
    if (first != null) {
      bytes -= first.length();
    }
    return first;
  }

  List<Send> removeFor(MacAddress neighbour) {
    List<Send> removed = new ArrayList<>();
    for (Deque<Send> queue : List.of(control, data)) {
      for (int left = queue.size(); left > 0; left--) {
        Send send = queue.removeFirst();
        if (send.receiver().bits() == neighbour.bits()) {
          bytes -= send.length();
          removed.add(send);
        } else {
          queue.addLast(send);
        }
      }
    }
    return removed;
  }

  void clear() {
    control.clear();
    data.clear();
    bytes = 0;
  }
}
