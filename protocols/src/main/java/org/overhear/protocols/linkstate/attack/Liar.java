package org.overhear.protocols.linkstate.attack;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.attack.DataDropper;
import org.overhear.protocols.linkstate.api.Arc;
import org.overhear.protocols.linkstate.api.LinkStateContext;
import org.overhear.protocols.linkstate.api.LinkStateHooks;
import org.overhear.protocols.linkstate.api.Monitoring;
import org.overhear.wire.Address;

/** Lies about its links to attract data, drops that, and never accuses one of its own gang. */
abstract class Liar extends DataDropper implements LinkStateHooks, Monitoring.Testimony {
  final Context context;
  final Adversary adversary;
  final LinkStateContext linkState;
  final Address self;

  Liar(Context context, Adversary adversary) {
    super(context, adversary);
    this.context = context;
    this.adversary = adversary;
    linkState = LinkStateContext.of(context);
    self = context.node().address();
  }

  /** What to advertise in place of the true links. */
  abstract List<Arc> lie(List<Arc> links);

  @Override
  public void start() {
    linkState.advertise();
  }

  @Override
  public final void onAdvertise(List<Arc> links, Consumer<List<Arc>> next) {
    List<Arc> claimed = lie(links);
    if (!claimed.equals(links)) {
      adversary.acted();
    }
    next.accept(claimed);
  }

  /** It routes by the costs that it claims, or what it does not drop would come straight back. */
  @Override
  public final List<Arc> topology(List<Arc> known) {
    List<Arc> arcs = new ArrayList<>(lie(linkState.links()));
    arcs.removeIf(arc -> !linkState.isNeighbour(arc.to()));
    known.stream().filter(arc -> !arc.from().equals(self)).forEach(arcs::add);
    return arcs;
  }

  @Override
  public final boolean maySuspect(Address accused) {
    return !adversary.gang().contains(accused);
  }
}
