package org.overhear.protocols.rip.defence.trusted;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.overhear.core.node.Hop;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.rip.api.Publication;
import org.overhear.protocols.rip.defence.RisingNumbers;
import org.overhear.protocols.rip.defence.tree.TreeExchange;
import org.overhear.wire.Address;
import org.overhear.wire.rip.Beacon;
import org.overhear.wire.rip.Beacon.Avoided;
import org.overhear.wire.rip.Sealed;
import org.overhear.wire.rip.Sealed.Hello;
import org.overhear.wire.rip.Sealed.Submission;
import org.overhear.wire.rip.Sealed.Update;
import org.overhear.wire.rip.Sealed.Verdict;
import org.overhear.wire.rip.TreeMessage;
import org.overhear.wire.rip.ValidationFlag;

/** One router under trusted ones. It joins the parts, and hands each message to one of them. */
public class Member extends TreeExchange {
  private final Rules rules;
  private final TrustPaths paths;
  private final TrustPost post;
  private final OwnUpdates own;
  private final OfferedUpdates offers;
  private final Validator validator;
  private final RisingNumbers rounds;
  private final Set<Address> trailed = new HashSet<>();
  private boolean withheld;

  public Member(Context context, Rules rules) {
    super(context);
    this.rules = rules;
    paths = new TrustPaths(context, rules.beaconInterval(), this::wayFound);
    post = new TrustPost(node, seals, paths, rules.bare(), body -> received(node.address(), body));
    own = new OwnUpdates(context, rules.method(), seals, paths, post, this::tell);
    offers = new OfferedUpdates(context, rules.method(), seals, forest, post, new Reactions());
    validator = new Validator(context, rules, seals, this::judge, post::sendDown);
    rounds = RisingNumbers.of64Bits(node);
  }

  private final class Reactions implements OfferedUpdates.Listener {
    @Override
    public void rejected(Address neighbour) {
      Member.this.rejected(neighbour);
    }

    @Override
    public void overdue() {
      slowDown();
    }

    @Override
    public void remind(Address neighbour, long number) {
      hello(neighbour, Hello.Purpose.REMINDER, number);
    }
  }

  /** On a trusted router, what it makes of an update. */
  protected Judgement judge(Update update) {
    return Judgement.byPathSums(update);
  }

  /** On a trusted router, what its beacons tell everybody to avoid. */
  protected List<Avoided> toAvoid() {
    return List.of();
  }

  /** A neighbour's update was found false. As published, its earlier routes stay. */
  protected void rejected(Address neighbour) {}

  @Override
  public void start() {
    if (isTrusted()) {
      // By then the neighbours have met.
      node.after(rip.updateInterval().dividedBy(20), this::beaconRegularly);
    }
  }

  protected final boolean isTrusted() {
    return paths.isTrusted(node.address());
  }

  /** The first trusted router whose beacons still come. */
  protected final Address preferred() {
    return paths.preferred();
  }

  /** The routers that any live trusted router has convicted. */
  protected final List<Address> convicted() {
    return paths
        .announced()
        .filter(link -> link.to().equals(Address.ANY))
        .map(Avoided::from)
        .toList();
  }

  private void beaconRegularly() {
    beacon();
    node.after(rules.beaconInterval(), this::beaconRegularly);
  }

  protected final void beacon() {
    paths.originateBeacon(rounds.next(), toAvoid());
    forest.avoid(paths.avoided());
  }

  private void wayFound(Address trustedRouter) {
    if (trailed.add(trustedRouter)) {
      post.leaveTrail(trustedRouter, 0);
    }
    if (withheld) {
      rip.neighbours().forEach(rip::sendTableTo);
    }
  }

  @Override
  protected final boolean canPublish() {
    withheld = paths.alive().isEmpty();
    return !withheld;
  }

  @Override
  protected void distribute(Publication publication) {
    own.distribute(issue(publication), publication.forTrustedRouter());
  }

  @Override
  protected final void repeat(Address neighbour) {
    own.repeat(neighbour);
  }

  /** Sends to the preferred trusted router, and says whether there was a way. */
  protected final boolean sendUp(Sealed.Body body) {
    return post.sendUp(body, 0);
  }

  @Override
  protected final void offered(Update update) {
    if (paths.isTrusted(update.origin())) {
      forest.accept(update);
    } else {
      offers.hold(update);
    }
  }

  @Override
  protected void received(Address sender, Sealed.Body body) {
    if (body instanceof Submission submission && isTrusted()) {
      validator.submitted(sender, submission);
    } else if (body instanceof Verdict verdict && paths.isTrusted(sender)) {
      offers.ruled(verdict);
    } else if (body instanceof Update relayed && paths.isTrusted(sender)) {
      offers.relayed(relayed);
    } else if (body instanceof Hello hello && hello.purpose() == Hello.Purpose.NOTICE) {
      noticed(sender, hello.update());
    } else if (body instanceof Hello hello && hello.purpose() == Hello.Purpose.REMINDER) {
      slowDown();
      own.reminded(sender, hello.update());
    }
  }

  /** A neighbour says which of its updates is the latest. */
  protected void noticed(Address neighbour, long number) {
    offers.expect(neighbour, number);
  }

  /** Whether a neighbour's update has been accepted or found false. */
  protected final boolean isSettled(Address neighbour, long number) {
    return offers.isSettled(neighbour, number);
  }

  @Override
  protected final void receivedUnsealed(TreeMessage message, Hop hop) {
    if (message instanceof Beacon beacon) {
      paths.hear(beacon, hop.from());
      forest.avoid(paths.avoided());
    } else if (message instanceof ValidationFlag flag
        && rules.bare()
        && paths.isTrusted(flag.source().host())
        && flag.destination().host().equals(node.address())) {
      offers.flagged(flag);
    }
  }

  @Override
  public void onReceive(Hop hop, Consumer<Hop> next) {
    paths.noteTrail(hop);
    super.onReceive(hop, next);
  }

  @Override
  public void onForward(Hop hop, Consumer<Hop> next) {
    if (!paths.forward(hop.packet())) {
      next.accept(hop);
    }
  }

  @Override
  public final void onNeighbour(Address neighbour, boolean up) {
    super.onNeighbour(neighbour, up);
    if (up) {
      paths.greet(neighbour);
    } else {
      offers.forget(neighbour);
    }
  }
}
