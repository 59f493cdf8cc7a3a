package org.overhear.protocols.linkstate;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.overhear.core.node.Node;
import org.overhear.wire.ospf.LsaHeader;
import org.overhear.wire.ospf.LsaKey;
import org.overhear.wire.ospf.OspfMessage.Acknowledgement;
import org.overhear.wire.ospf.OspfPacket;

/** RFC 2328 §13.5. They wait so that one packet holds many, well within the retransmit interval. */
final class DelayedAcknowledgements {
  private final Router router;
  private final Map<LsaKey, LsaHeader> due = new LinkedHashMap<>();
  private final Alarm alarm;

  DelayedAcknowledgements(Router router, Node node) {
    this.router = router;
    alarm = new Alarm(node, this::broadcast);
  }

  void add(LsaHeader header) {
    if (due.size() < Database.CAPACITY) {
      due.put(header.key(), header);
    }
    if (!alarm.isSet()) {
      alarm.within(router.jittered(router.parameters.retransmitInterval / 2));
    }
  }

  private void broadcast() {
    List<LsaHeader> headers = new ArrayList<>();
    Iterator<LsaHeader> waiting = due.values().iterator();
    while (waiting.hasNext() && headers.size() < router.headersPerPacket()) {
      headers.add(waiting.next());
      waiting.remove();
    }
    router.send(OspfPacket.ALL_ROUTERS, new Acknowledgement(headers));
    if (waiting.hasNext()) {
      alarm.within(router.jittered(Flooding.PACING));
    }
  }
}
