package org.overhear.protocols.linkstate.defence;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.overhear.core.node.Event;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.protocols.linkstate.api.Monitoring.Testimony;
import org.overhear.wire.Address;
import org.overhear.wire.monitor.SignedList;
import org.overhear.wire.monitor.SignedList.Entry;

/**
 * Accusations, §4.4.1 of the paper. One of the two nodes is malicious and nobody else can tell
 * which, so a report excludes the link between them and never a node.
 */
final class Reports {
  private static final int MAX_ACCUSED = 1024;
  private static final int MAX_ACCUSERS = 1 << 14;

  private final Post post;
  private final Consumer<Address> onAccusation;
  private final Map<Address, Entry> own = new BoundedMap<>(MAX_ACCUSED);
  private final Map<Address, Set<Address>> accusedBy = new BoundedMap<>(MAX_ACCUSERS);

  Reports(Post post, Consumer<Address> onAccusation) {
    this.post = post;
    this.onAccusation = onAccusation;
  }

  void accuse(Address accused, Reason reason) {
    if (own.containsKey(accused) || accused.equals(post.self) || !maySuspect(accused)) {
      return;
    }
    own.put(accused, new Entry(accused, reason.code));
    post.node.report(new Event.Accusation(accused, reason.text));
    post.node.report(new Event.LinkExcluded(post.self, accused));
    publish();
    onAccusation.accept(accused);
  }

  boolean maySuspect(Address node) {
    return post.context.hooks(Testimony.class).map(say -> say.maySuspect(node)).orElse(true);
  }

  private void publish() {
    post.linkState.topologyChanged();
    if (post.has(Part.REPORTS)) {
      post.linkState.originate(
          post.signer.key(SignedList.REPORTS),
          sequence ->
              post.signer.list(SignedList.REPORTS, sequence, new ArrayList<>(own.values())));
    }
  }

  /** A verified report. Our own come back after a reboot, and are taken up again. */
  void received(Address accuser, List<Entry> entries) {
    if (accuser.equals(post.self)) {
      entries.forEach(entry -> own.putIfAbsent(entry.node(), entry));
      publish();
    } else {
      Set<Address> accused = new HashSet<>();
      entries.stream().limit(MAX_ACCUSED).forEach(entry -> accused.add(entry.node()));
      accusedBy.put(accuser, accused);
      post.linkState.topologyChanged();
    }
  }

  boolean excludes(Address one, Address other) {
    return accuses(one, other) || accuses(other, one);
  }

  private boolean accuses(Address accuser, Address accused) {
    if (accuser.equals(post.self)) {
      return own.containsKey(accused);
    }
    Set<Address> listed = accusedBy.get(accuser);
    return listed != null && listed.contains(accused);
  }

  boolean isReported(Address node) {
    return own.containsKey(node)
        || accusedBy.values().stream().anyMatch(listed -> listed.contains(node));
  }
}
