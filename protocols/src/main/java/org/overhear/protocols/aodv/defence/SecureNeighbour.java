package org.overhear.protocols.aodv.defence;

import com.google.auto.service.AutoService;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.overhear.core.node.Hop;
import org.overhear.protocols.aodv.api.Envelope;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Defence;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;
import org.overhear.wire.aodv.AodvMessage;
import org.overhear.wire.aodv.AodvTypes;
import org.overhear.wire.aodv.CustomMessage;
import org.overhear.wire.aodv.Rreq;
import org.overhear.wire.aodv.defence.NeighbourDetection;
import org.overhear.wire.aodv.defence.RequestName;

/**
 * The rushing defence of Hu, Perrig and Johnson. A node collects copies of a request, draws one,
 * and takes it only once its sender has proved to be near and has delegated it.
 *
 * <p>The draw alone gains little, because a node that skips the collecting gets further ahead. So a
 * node that asks for a delegation sooner than collecting allows is identified as rushing. That test
 * is ours: the scheme claims to identify such nodes and does not say how.
 */
@AutoService(Defence.class)
public final class SecureNeighbour extends AodvDefence {
  private static final Option<Boolean> RANDOM =
      Option.flag("random", true, "Collect copies and draw one. If false, take the first at once.");
  private static final Option<Duration> COLLECT =
      Option.duration("collect", Duration.ofMillis(20), "How long to collect copies.")
          .within(0, 1e9);
  private static final Option<Duration> GROWTH =
      Option.duration(
              "growth",
              Duration.ofMillis(20),
              "How much longer to collect for each hop, up to 5, that the first copy has come.")
          .within(0, 1e9);
  private static final Option<Boolean> IDENTIFY =
      Option.flag(
          "identify",
          true,
          "With random, blacklist a neighbour that is heard to skip the collecting. Not in the published scheme.");

  public SecureNeighbour() {
    super(
        "secure-neighbour",
        "Forwards a copy of each request drawn at random, from a neighbour that proves near and delegates it.",
        List.of(RANDOM, COLLECT, GROWTH, IDENTIFY, Delegations.ROUND_TRIP));
  }

  @Override
  public Hooks install(Context context) {
    return new Collector(context);
  }

  /** A copy, when it arrived, and the way to pass it on. */
  private record Copy(Envelope<Rreq> envelope, long arrived, Consumer<Envelope<Rreq>> next) {
    void pass() {
      next.accept(envelope);
    }
  }

  /** The copies of one request. */
  private static final class Lottery {
    final List<Copy> copies = new ArrayList<>();

    /** When each node, this one included, first broadcast it. */
    final Map<Address, Long> broadcasts = new BoundedMap<>(Collector.MAX_COPIES);

    long opened;
    boolean collecting;
    boolean verifying;

    /** Whether AODV has taken a copy, so that it will treat any other as a duplicate. */
    boolean taken;
  }

  private static final class Collector extends Blacklisting {
    static final int MAX_COPIES = 64;

    /** Any longer, and a search along a long route would outlive its reverse routes. */
    private static final int MAX_GROWTH = 5;

    /** Less than PATH_DISCOVERY_TIME, so that a duplicate is one to AODV too. */
    private static final long MEMORY = Duration.ofSeconds(5).toNanos();

    private final Delegations delegations;
    private final boolean random;
    private final boolean answersDuplicates;

    /** How long a node keeps the copy that it draws, so that others can tell who does not. */
    private final long hold;

    private final Map<RequestName, Lottery> lotteries = new BoundedMap<>(TABLE_SIZE);

    Collector(Context context) {
      super(context);
      delegations = new Delegations(context);
      random = options.get(RANDOM);
      answersDuplicates = context.defence("stability").isPresent();
      hold = random && options.get(IDENTIFY) ? options.get(COLLECT).toNanos() : 0;
      if (hold > 0) {
        node.overhear();
      }
    }

    @Override
    public void onRequest(Envelope<Rreq> envelope, Consumer<Envelope<Rreq>> next) {
      if (isListed(envelope.from())) {
        return;
      }
      RequestName name = RequestName.of(envelope.message());
      Lottery lottery = lottery(name);
      lottery.broadcasts.putIfAbsent(envelope.from(), node.now());
      if (name.originator().equals(self)) {
        next.accept(envelope);
        return;
      }
      if (random && lottery.broadcasts.size() == 1 && lottery.copies.isEmpty()) {
        lottery.collecting = true;
        aodv.delay(
            window(envelope.message()),
            () -> {
              lottery.collecting = false;
              draw(name, lottery);
            });
      }
      if (lottery.copies.size() < MAX_COPIES) {
        lottery.copies.add(new Copy(envelope, node.now(), next));
      }
      draw(name, lottery);
    }

    /** It must outlast the window of the hop before, which a rushed copy has skipped. */
    private Duration window(Rreq first) {
      return options
          .get(COLLECT)
          .plus(options.get(GROWTH).multipliedBy(Math.min(first.hopCount(), MAX_GROWTH)));
    }

    private Lottery lottery(RequestName name) {
      Lottery lottery = lotteries.get(name);
      if (lottery == null || node.now() - lottery.opened >= MEMORY) {
        lottery = new Lottery();
        lottery.opened = node.now();
        lotteries.put(name, lottery);
      }
      return lottery;
    }

    private void draw(RequestName name, Lottery lottery) {
      lottery.copies.removeIf(copy -> isListed(copy.envelope.from()));
      if (lottery.collecting || lottery.verifying || lottery.copies.isEmpty()) {
        return;
      }
      if (lottery.taken && !(answersDuplicates && name.destination().equals(self))) {
        // AODV will discard these, but other defences count them.
        lottery.copies.forEach(Copy::pass);
        lottery.copies.clear();
        return;
      }
      Copy drawn =
          lottery.copies.remove(random ? node.random("lottery").nextInt(lottery.copies.size()) : 0);
      Consumer<Boolean> outcome =
          delegated -> {
            if (delegated && !isListed(drawn.envelope.from())) {
              drawn.pass();
            } else {
              count("undelegated-requests");
            }
            lottery.verifying = false;
            draw(name, lottery);
          };
      lottery.verifying = true;
      aodv.delay(
          Duration.ofNanos(Math.max(0, drawn.arrived + hold - node.now())),
          () -> delegations.obtain(drawn.envelope.from(), name, outcome));
    }

    @Override
    public void onNewRequest(Envelope<Rreq> envelope, Consumer<Envelope<Rreq>> next) {
      lottery(RequestName.of(envelope.message())).taken = true;
      next.accept(envelope);
    }

    @Override
    public void onMessageOut(Envelope<AodvMessage> envelope, Consumer<Envelope<AodvMessage>> next) {
      if (envelope.message() instanceof Rreq request) {
        lottery(RequestName.of(request)).broadcasts.putIfAbsent(self, node.now());
      }
      next.accept(envelope);
    }

    @Override
    public void onCustomMessage(Envelope<CustomMessage> envelope) {
      timeSolicitation(envelope);
      if (!isListed(envelope.from())) {
        delegations.receive(envelope);
      }
    }

    @Override
    public void onOverhearMessage(Envelope<AodvMessage> envelope) {
      if (envelope.message() instanceof CustomMessage custom) {
        timeSolicitation(envelope.with(custom));
      }
    }

    /** The margin keeps a replay of an honest exchange, with its own queueing, from framing it. */
    private void timeSolicitation(Envelope<CustomMessage> envelope) {
      NeighbourDetection.of(envelope.message())
          .filter(message -> message.type() == NeighbourDetection.SOLICITATION)
          .map(message -> lotteries.get(message.request()))
          .map(lottery -> lottery.broadcasts.get(envelope.to()))
          .filter(broadcast -> node.now() - broadcast < hold * 3 / 4)
          .ifPresent(broadcast -> blacklist(envelope.from(), "rushed a request"));
    }

    /** A handshake has its own timeout, and its loss in a flood should end no route. */
    @Override
    public void onLinkFailure(Hop hop, Consumer<Hop> next) {
      String type = AodvTypes.of(hop.packet());
      if (!type.startsWith("neighbour-") && !type.equals("route-delegation")) {
        next.accept(hop);
      }
    }
  }
}
