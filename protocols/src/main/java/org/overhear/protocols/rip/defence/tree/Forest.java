package org.overhear.protocols.rip.defence.tree;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.overhear.core.node.Node;
import org.overhear.core.node.Timer;
import org.overhear.protocols.rip.api.RipContext;
import org.overhear.protocols.rip.api.UpdateEvent;
import org.overhear.wire.Address;
import org.overhear.wire.rip.Beacon.Avoided;
import org.overhear.wire.rip.Sealed.Update;
import org.overhear.wire.rip.TreeEntry;

/** The trees accepted from the neighbours, and the router's own tree that follows from them. */
public final class Forest {
  /** Trees come in bursts, and one selection serves a whole burst. */
  private static final Duration GATHERING = Duration.ofMillis(200);

  private record Accepted(Update update, List<TreeEntry> tree, Timer expiry) {}

  private final Node node;
  private final RipContext rip;
  private final Map<Address, Accepted> accepted = new HashMap<>();
  private Set<Avoided> avoided = Set.of();
  private List<TreeEntry> own = List.of();
  private boolean stale;

  Forest(Node node, RipContext rip) {
    this.node = node;
    this.rip = rip;
  }

  /** Takes routes from an update, unless its origin is no neighbour or has sent a later one. */
  public void accept(Update update) {
    Address origin = update.origin();
    Accepted old = accepted.get(origin);
    if (!rip.isNeighbour(origin) || (old != null && old.update().number() > update.number())) {
      return;
    }
    if (old != null) {
      old.expiry().cancel();
    }
    Timer expiry = node.after(rip.timeout(), () -> forget(origin));
    accepted.put(origin, new Accepted(update, Selection.nearestFirst(update.entries()), expiry));
    node.report(new UpdateEvent(UpdateEvent.Step.ACCEPTED, origin, update.number()));
    if (old == null || !old.update().entries().equals(update.entries())) {
      changed();
    }
  }

  /** The update that a neighbour's routes are from. */
  public Optional<Update> from(Address neighbour) {
    return Optional.ofNullable(accepted.get(neighbour)).map(Accepted::update);
  }

  /** Gives up the routes through a neighbour, and at once takes others in their place. */
  public void forget(Address neighbour) {
    Accepted old = accepted.remove(neighbour);
    if (old != null) {
      old.expiry().cancel();
    }
    select();
  }

  public void avoid(Set<Avoided> links) {
    if (!links.equals(avoided)) {
      avoided = links;
      select();
    }
  }

  void changed() {
    if (!stale) {
      stale = true;
      node.after(GATHERING, this::refresh);
    }
  }

  List<TreeEntry> own() {
    refresh();
    return own;
  }

  private void refresh() {
    if (stale || own.isEmpty()) {
      select();
    }
  }

  private void select() {
    stale = false;
    Map<Address, List<TreeEntry>> offers = new LinkedHashMap<>();
    for (Address neighbour : rip.neighbours()) {
      Accepted offer = accepted.get(neighbour);
      offers.put(neighbour, offer == null ? List.of() : offer.tree());
    }
    List<TreeEntry> tree = new Selection(node.address(), offers, own).tree(avoided);
    if (!tree.equals(own)) {
      own = tree;
      rip.install(tree);
      rip.trigger();
    }
  }
}
