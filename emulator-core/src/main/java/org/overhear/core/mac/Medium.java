package org.overhear.core.mac;

import java.util.function.Consumer;
import org.overhear.core.node.LinkProfile;
import org.overhear.core.radio.Propagation;
import org.overhear.core.spec.NetworkSpec;
import org.overhear.core.time.RandomStream;
import org.overhear.core.time.Scheduler;

/** What all the cards of a run share. */
public final class Medium {
  final NetworkSpec network;
  final LinkProfile profile;
  final Scheduler scheduler;
  final Propagation propagation;
  final Tap tap;
  final Card[] cards;

  /** Each node's radio, under the distributed coordination function only. */
  final DcfRadio[] radios;

  public Medium(NetworkSpec network, Scheduler scheduler, Propagation propagation, Tap tap) {
    this.network = network;
    this.scheduler = scheduler;
    this.propagation = propagation;
    this.tap = tap;
    profile = network.link().profile();
    cards = new Card[network.names().size()];
    radios = new DcfRadio[cards.length];
  }

  /**
   * Makes a node's card. Every node needs one before the run starts.
   *
   * @param host takes the {@link Frame}s and {@link Completion}s that the card passes up
   */
  public Card attach(int node, Consumer<Object> host) {
    cards[node] =
        switch (profile.mac()) {
          case WIRED -> new EthernetPort(this, node, host);
          case IDEAL -> new Station(this, node, host, station -> new IdealRadio(this, station));
          case DCF ->
              new Station(
                  this,
                  node,
                  host,
                  station -> {
                    radios[node] =
                        new DcfRadio(
                            this, station, new RandomStream(network.seed(), "backoff", node));
                    return radios[node];
                  });
        };
    return cards[node];
  }
}
