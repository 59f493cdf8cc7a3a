package org.overhear.protocols.rip.defence.trusted;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.overhear.core.node.Event;
import org.overhear.core.node.Hop;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.protocols.rip.api.Datagrams;
import org.overhear.protocols.rip.api.Publication;
import org.overhear.protocols.rip.defence.RisingNumbers;
import org.overhear.protocols.rip.defence.tree.TreeChecks;
import org.overhear.protocols.rip.defence.tree.TreeExchange;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.rip.Beacon;
import org.overhear.wire.rip.Beacon.Avoided;
import org.overhear.wire.rip.Sealed;
import org.overhear.wire.rip.Sealed.Hello;
import org.overhear.wire.rip.Sealed.Submission;
import org.overhear.wire.rip.Sealed.Update;
import org.overhear.wire.rip.Sealed.Verdict;
import org.overhear.wire.rip.TreeMessage;
import org.overhear.wire.rip.ValidationFlag;

/**
 * A router under a trusted one: it has its own updates validated, and holds others' until they are.
 */
public class Member extends TreeExchange {
  private static final int MAX_VERDICTS = 4096;

  /** Reminders that arrive this close together are served by one submission. */
  private static final Duration GATHERING = Duration.ofMillis(500);

  private final Rules rules;
  private final TrustPaths paths;
  private final Waiting waiting;
  private final Validator validator;
  private final RisingNumbers rounds;

  /** Each origin's latest, which may come before the update does. */
  private final Map<Address, Verdict> verdicts = new BoundedMap<>(MAX_VERDICTS);

  private final Set<Address> trailed = new HashSet<>();
  private final Set<Address> reminding = new TreeSet<>();
  private @Nullable Update shown;
  private @Nullable Update submitted;
  private int resubmissions;
  private boolean withheld;

  public Member(Context context, Rules rules) {
    super(context);
    this.rules = rules;
    paths = new TrustPaths(context, rules.beaconInterval(), this::wayFound);
    waiting = new Waiting(context, this::chase);
    validator = new Validator(context, rules, seals, this::judge, this::post);
    rounds = RisingNumbers.of64Bits(node);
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
      leaveTrail(trustedRouter, 0);
    }
    if (withheld) {
      rip.neighbours().forEach(rip::sendTableTo);
    }
  }

  private void leaveTrail(Address trustedRouter, int attempt) {
    sendUp(trustedRouter, new Hello(Hello.Purpose.TRAIL, 0), attempt);
  }

  @Override
  protected final boolean canPublish() {
    withheld = paths.alive().isEmpty();
    return !withheld;
  }

  @Override
  protected void distribute(Publication publication) {
    Update update = issue(publication);
    if (rules.method() == Rules.Method.NEIGHBOURS_SUBMIT && !isTrusted()) {
      Bytes voucher = seals.mac(paths.preferred(), seals.digest(update));
      update = new Update(update.origin(), update.number(), voucher, update.entries());
    }
    shown = update;
    submitted =
        new Update(update.origin(), update.number(), Bytes.EMPTY, publication.forTrustedRouter());
    resubmissions = 0;
    reminding.clear();
    rip.neighbours().forEach(this::repeat);
    if (rules.method() != Rules.Method.NEIGHBOURS_SUBMIT) {
      // Nobody waits to hear of a trusted router's tree, but it tells of that router's links.
      sendUp(new Submission(isTrusted() ? List.of() : rip.neighbours(), submitted), 0);
    }
  }

  @Override
  protected final void repeat(Address neighbour) {
    if (shown == null) {
      return;
    }
    if (rules.method() == Rules.Method.TRUSTED_ROUTER_RELAYS && !isTrusted()) {
      hello(neighbour, Hello.Purpose.NOTICE, shown.number());
    } else {
      tell(neighbour, shown);
    }
  }

  /** To the preferred trusted router; what goes unanswered twice goes to the next. */
  protected final boolean sendUp(Sealed.Body body, int attempt) {
    List<Address> alive = paths.alive();
    return !alive.isEmpty() && sendUp(alive.get(attempt / 2 % alive.size()), body, attempt);
  }

  private boolean sendUp(Address trustedRouter, Sealed.Body body, int attempt) {
    if (trustedRouter.equals(node.address())) {
      received(trustedRouter, body);
      return true;
    }
    return paths.sendUp(seals.seal(trustedRouter, TrustPaths.TTL, body), attempt);
  }

  private void post(Address member, Sealed.Body answer) {
    if (member.equals(node.address())) {
      received(member, answer);
    } else if (rules.bare() && answer instanceof Verdict verdict) {
      paths.sendDown(Datagrams.of(node.address(), member, TrustPaths.TTL, verdict.flag(), node));
    } else {
      paths.sendDown(seals.seal(member, TrustPaths.TTL, answer));
    }
  }

  @Override
  protected final void offered(Update update) {
    if (paths.isTrusted(update.origin())) {
      forest.accept(update);
      return;
    }
    Waiting.Held held =
        new Waiting.Held(update.origin(), update.number(), update, seals.digest(update));
    Verdict early = verdicts.get(update.origin());
    if (early != null && early.number() == update.number()) {
      apply(early, held);
      return;
    }
    waiting.hold(held);
    if (rules.method() == Rules.Method.NEIGHBOURS_SUBMIT) {
      waiting.spread(held, () -> sendUp(new Submission(List.of(node.address()), update), 0));
    }
  }

  private void chase(Waiting.Held held, int attempt) {
    Update update = held.update();
    if (rules.method() == Rules.Method.NEIGHBOURS_SUBMIT
        && update != null
        && changesNothing(update)) {
      waiting.release(held.origin(), held.number());
      return;
    }
    node.report(new Event.Count("trusted-router.overdue-answers", 1));
    slowDown();
    if (rules.method() == Rules.Method.NEIGHBOURS_SUBMIT && update != null) {
      sendUp(new Submission(List.of(node.address()), update), attempt);
    } else {
      // It may be the way back that broke.
      paths.alive().stream().limit(attempt).forEach(router -> leaveTrail(router, attempt));
      hello(held.origin(), Hello.Purpose.REMINDER, held.number());
    }
  }

  /** Such an update is not worth submitting twice, since the next regular one does as well. */
  private boolean changesNothing(Update update) {
    return forest
        .from(update.origin())
        .filter(old -> old.entries().equals(update.entries()))
        .isPresent();
  }

  @Override
  protected void received(Address sender, Sealed.Body body) {
    if (body instanceof Submission submission && isTrusted()) {
      validator.submitted(sender, submission);
    } else if (body instanceof Verdict verdict && paths.isTrusted(sender)) {
      ruled(verdict);
    } else if (body instanceof Update relayed && paths.isTrusted(sender)) {
      waiting.release(relayed.origin(), relayed.number());
      forest.accept(relayed);
    } else if (body instanceof Hello hello && hello.purpose() == Hello.Purpose.NOTICE) {
      noticed(sender, hello.update());
    } else if (body instanceof Hello hello && hello.purpose() == Hello.Purpose.REMINDER) {
      reminded(sender, hello.update());
    }
  }

  /** A neighbour says which of its updates is the latest. */
  protected void noticed(Address neighbour, long number) {
    if (!isSettled(neighbour, number)) {
      waiting.hold(new Waiting.Held(neighbour, number, null, Bytes.EMPTY));
    }
  }

  /** Whether a neighbour's update has been accepted or found false. */
  protected final boolean isSettled(Address neighbour, long number) {
    Verdict verdict = verdicts.get(neighbour);
    return forest.from(neighbour).filter(update -> update.number() >= number).isPresent()
        || (verdict != null && verdict.number() >= number && !verdict.flag().valid());
  }

  private void reminded(Address neighbour, long number) {
    slowDown();
    if (shown != null && number != shown.number()) {
      repeat(neighbour);
    }
    if (reminding.isEmpty()) {
      node.after(GATHERING, this::resubmit);
    }
    reminding.add(neighbour);
  }

  private void resubmit() {
    if (submitted != null && !reminding.isEmpty()) {
      sendUp(new Submission(List.copyOf(reminding), submitted), ++resubmissions);
    }
    reminding.clear();
  }

  private void ruled(Verdict verdict) {
    verdicts.merge(
        verdict.origin(), verdict, (old, fresh) -> fresh.number() >= old.number() ? fresh : old);
    waiting.find(verdict.origin(), verdict.number()).ifPresent(held -> apply(verdict, held));
  }

  private void apply(Verdict verdict, Waiting.Held held) {
    Update update = held.update();
    if (update != null && !verdict.digest().equals(held.digest())) {
      TreeChecks.report(node, update, Optional.of("the trusted router was shown another"));
      settle(held, false);
    } else {
      settle(held, verdict.flag().valid());
    }
  }

  private void settle(Waiting.Held held, boolean valid) {
    waiting.release(held.origin(), held.number());
    if (!valid) {
      rejected(held.origin());
    } else if (held.update() != null) {
      forest.accept(held.update());
    }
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
      // It names no update, and an answer comes far sooner than the next update as a rule.
      waiting.last().ifPresent(held -> settle(held, flag.valid()));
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
      waiting.release(neighbour, Long.MAX_VALUE);
    }
  }
}
