package org.overhear.core.actor;

import java.util.List;
import org.overhear.core.mac.Medium;
import org.overhear.core.observe.Observer;
import org.overhear.core.radio.Links;
import org.overhear.core.spec.NetworkSpec;
import org.overhear.core.time.Scheduler;
import org.overhear.core.traffic.Ledger;

/** What the actors of one run share. Their software never sees it. */
public record World(
    NetworkSpec network,
    Scheduler scheduler,
    Backplane backplane,
    Links links,
    Medium medium,
    Ledger ledger,
    Observer observer,
    List<NodeActor> actors,
    Reassembly.Joined joined) {
  public World(
      NetworkSpec network,
      Scheduler scheduler,
      Backplane backplane,
      Links links,
      Medium medium,
      Ledger ledger,
      Observer observer,
      List<NodeActor> actors) {
    this(
        network,
        scheduler,
        backplane,
        links,
        medium,
        ledger,
        observer,
        actors,
        new Reassembly.Joined());
  }
}
