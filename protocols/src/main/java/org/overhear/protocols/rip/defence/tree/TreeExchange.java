package org.overhear.protocols.rip.defence.tree;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.overhear.core.node.Hop;
import org.overhear.core.node.LinkProfile;
import org.overhear.core.node.Node;
import org.overhear.core.node.Timer;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Setup;
import org.overhear.protocols.api.Unworkable;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.protocols.rip.api.Datagrams;
import org.overhear.protocols.rip.api.Envelope;
import org.overhear.protocols.rip.api.Publication;
import org.overhear.protocols.rip.api.RipContext;
import org.overhear.protocols.rip.api.RipHooks;
import org.overhear.protocols.rip.api.UpdateEvent;
import org.overhear.protocols.rip.defence.RisingNumbers;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.ip.UdpCodec;
import org.overhear.wire.rip.Sealed;
import org.overhear.wire.rip.Sealed.Hello;
import org.overhear.wire.rip.Sealed.Update;
import org.overhear.wire.rip.TreeEntry;
import org.overhear.wire.rip.TreeMessage;

/**
 * Has a router send its tree of routes whenever RIP would send a response. RIP's own messages then
 * only show who may be a neighbour. A subclass says who checks a tree.
 */
public abstract class TreeExchange implements RipHooks {
  private static final List<String> DEFENCES =
      List.of("consistency-check", "pair", "trusted-router", "hardened");

  private static final int RETRIES = 2;
  private static final int RETRIES_REMEMBERED = 256;
  private static final long RETRY_NANOS = 200_000_000;

  protected final Node node;
  protected final RipContext rip;
  protected final Seals seals;
  protected final Forest forest;
  private final RisingNumbers numbers;
  private final Handshake handshake;
  private final Map<Datagram, Integer> retries = new BoundedMap<>(RETRIES_REMEMBERED);
  private List<TreeEntry> published = List.of();
  private boolean congested;
  private boolean wasChanged;
  private long gap;
  private long quietUntil;
  private Timer postponed = Timer.NONE;

  protected TreeExchange(Context context) {
    node = context.node();
    rip = RipContext.of(context);
    seals = new Seals(context);
    forest = new Forest(node, rip);
    numbers = RisingNumbers.of32Bits(node);
    handshake = new Handshake(node, rip, this::tell);
  }

  /** Throws {@link Unworkable} if trees cannot be exchanged in this setting. */
  static void check(Setup setup) {
    List<String> used = setup.defences().stream().filter(DEFENCES::contains).toList();
    if (used.size() > 1) {
      throw new Unworkable(
          String.join(" and ", used) + " each decide which updates count. Keep one of them.");
    }
    if (setup.nodes() > Selection.MAX_ROUTERS) {
      throw new Unworkable(
          "a tree of more than "
              + Selection.MAX_ROUTERS
              + " routers does not fit in a datagram. Use fewer, or hmac alone.");
    }
  }

  /** Whether an update could be checked now. If not, trigger one when it can. */
  protected boolean canPublish() {
    return true;
  }

  /** Sends a new update to everybody concerned. */
  protected abstract void distribute(Publication publication);

  /** Sends the latest update again, to a neighbour that may lack it. */
  protected abstract void repeat(Address neighbour);

  /** A neighbour's own update arrived. */
  protected abstract void offered(Update update);

  /** Any other authentic message arrived. */
  protected void received(Address sender, Sealed.Body body) {}

  /** A message without a seal arrived. */
  protected void receivedUnsealed(TreeMessage message, Hop hop) {}

  @Override
  public final void onUpdate(Round round, Consumer<Round> next) {
    List<TreeEntry> tree = forest.own();
    if (rip.neighbours().isEmpty() || !canPublish()) {
      return;
    }
    boolean changed = !tree.equals(published);
    postponed.cancel();
    if (changed && !wasChanged && node.link().mac() == LinkProfile.Mac.DCF) {
      // One event changes many routers' trees, and on a radio they must not all send at once.
      quietUntil =
          Math.max(
              quietUntil,
              node.now() + node.random("spread").nextLong(rip.updateInterval().toNanos() / 4));
    }
    wasChanged = changed;
    if (round.regular() || (changed && node.now() >= quietUntil)) {
      published = tree;
      wasChanged = false;
      spaceOut();
      rip.publish(new Publication(numbers.next(), tree, tree), this::distribute);
    } else {
      postponed = changed ? node.at(quietUntil, rip::trigger) : Timer.NONE;
      round.newcomers().stream().filter(rip::isNeighbour).forEach(this::repeat);
    }
  }

  @Override
  public final void onMessage(Envelope envelope, Consumer<Envelope> next) {
    if (envelope.from().equals(envelope.neighbour())) {
      handshake.knocked(envelope.from(), envelope.message());
    }
  }

  @Override
  public void onReceive(Hop hop, Consumer<Hop> next) {
    Address destination = hop.packet().destination();
    Optional<TreeMessage> message =
        destination.isGroup() || destination.equals(node.address())
            ? Datagrams.treeMessage(hop.packet())
            : Optional.empty();
    if (message.isEmpty()) {
      next.accept(hop);
    } else if (!(message.get() instanceof Sealed sealed)) {
      receivedUnsealed(message.get(), hop);
    } else if (seals.admits(sealed)) {
      dispatch(sealed.sender(), sealed.body(), sealed.sender().equals(hop.from()));
    }
  }

  private void dispatch(Address sender, Sealed.Body body, boolean direct) {
    if (direct && rip.isNeighbour(sender)) {
      rip.heard(sender);
    }
    boolean ownUpdate = body instanceof Update update && update.origin().equals(sender);
    boolean local =
        ownUpdate || (body instanceof Hello hello && hello.purpose() != Hello.Purpose.TRAIL);
    if (local && !(direct && handshake.admits(sender, body))) {
      return;
    }
    if (!ownUpdate) {
      received(sender, body);
    } else if (body instanceof Update update && update.entries().size() <= Selection.MAX_ROUTERS) {
      offered(update);
    }
  }

  /** Trying one hop again costs a busy radio far less than repeating the whole exchange. */
  @Override
  public void onLinkFailure(Hop hop, Consumer<Hop> next) {
    Packet packet = hop.packet();
    if (UdpCodec.isFor(TreeMessage.PORT, packet)
        && rip.isNeighbour(hop.to())
        && retries.merge(Datagram.of(packet), 1, Integer::sum) <= RETRIES) {
      rip.linkFailed(hop.to());
      node.at(
          node.now() + node.random("retries").nextLong(RETRY_NANOS),
          () -> rip.sendPaced(hop.to(), packet));
    } else {
      next.accept(hop);
    }
  }

  /** The network is too busy to answer in time, so the next updates are spaced further apart. */
  protected final void slowDown() {
    congested = true;
  }

  /** The gap doubles after each sign of congestion, and halves after an update without one. */
  private void spaceOut() {
    long longest = rip.updateInterval().toNanos() * 2 / 3;
    gap = congested ? Math.min(longest, Math.max(longest / 4, 2 * gap)) : gap / 2;
    congested = false;
    quietUntil = node.now() + gap;
  }

  @Override
  public void onNeighbour(Address neighbour, boolean up) {
    if (up) {
      forest.changed();
    } else {
      forest.forget(neighbour);
    }
  }

  protected final void askForTree(Address neighbour) {
    handshake.greet(neighbour);
  }

  protected final void hello(Address neighbour, Hello.Purpose purpose, long update) {
    tell(neighbour, new Hello(purpose, update));
  }

  protected final void tell(Address neighbour, Sealed.Body body) {
    rip.sendPaced(neighbour, seals.seal(neighbour, 1, body));
  }

  /** This router's next update, which is counted as sent. */
  protected final Update issue(Publication publication) {
    node.report(new UpdateEvent(UpdateEvent.Step.SENT, node.address(), publication.number()));
    return new Update(
        node.address(), publication.number(), Bytes.EMPTY, publication.forNeighbours());
  }
}
