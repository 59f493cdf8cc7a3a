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
import org.overhear.wire.aodv.AodvTypes;
import org.overhear.wire.aodv.CustomMessage;
import org.overhear.wire.aodv.Rreq;
import org.overhear.wire.aodv.defence.RequestName;

/**
 * The rushing defence of Hu, Perrig and Johnson. A node collects copies of a request, draws one,
 * and takes it only once its sender has proved to be near and has delegated it.
 */
@AutoService(Defence.class)
public final class SecureNeighbour extends AodvDefence {
  private static final Option<Boolean> RANDOM =
      Option.flag("random", true, "Collect copies and draw one. If false, take the first.");
  private static final Option<Long> COPIES =
      Option.integer("copies", 3, "Copies to collect before drawing.").within(1, 64);
  private static final Option<Duration> COLLECT =
      Option.duration("collect", Duration.ofMillis(40), "Longest wait for that many.")
          .within(0, 1e9);

  public SecureNeighbour() {
    super(
        "secure-neighbour",
        "Forwards a copy of each request drawn at random, from a neighbour that proves near and delegates it.",
        List.of(RANDOM, COPIES, COLLECT, Delegations.ROUND_TRIP));
  }

  @Override
  public Hooks install(Context context) {
    return new Collector(context);
  }

  /** A copy, and the way to pass it on. */
  private record Copy(Envelope<Rreq> envelope, Consumer<Envelope<Rreq>> next) {
    void pass() {
      next.accept(envelope);
    }
  }

  /** The copies of one request. */
  private static final class Lottery {
    final List<Copy> copies = new ArrayList<>();
    long opened;
    boolean collecting = true;
    boolean verifying;

    /** Whether AODV has taken a copy, so that it will treat any other as a duplicate. */
    boolean taken;
  }

  private static final class Collector extends Guard {
    private static final int MAX_COPIES = 64;

    /** Less than PATH_DISCOVERY_TIME, so that a duplicate is one to AODV too. */
    private static final long MEMORY = Duration.ofSeconds(5).toNanos();

    private final Delegations delegations;
    private final boolean answersDuplicates;
    private final Map<RequestName, Lottery> lotteries = new BoundedMap<>(TABLE_SIZE);

    Collector(Context context) {
      super(context);
      delegations = new Delegations(context);
      answersDuplicates = context.defence("stability").isPresent();
    }

    @Override
    public void onRequest(Envelope<Rreq> envelope, Consumer<Envelope<Rreq>> next) {
      RequestName name = RequestName.of(envelope.message());
      if (name.originator().equals(self)) {
        next.accept(envelope);
        return;
      }
      Lottery lottery = lottery(name);
      if (lottery.copies.size() < MAX_COPIES) {
        lottery.copies.add(new Copy(envelope, next));
      }
      // Nothing can have overtaken a copy that comes from the originator itself.
      if (!options.get(RANDOM)
          || envelope.from().equals(name.originator())
          || lottery.copies.size() >= options.get(COPIES)) {
        lottery.collecting = false;
      }
      draw(name, lottery);
    }

    private Lottery lottery(RequestName name) {
      Lottery known = lotteries.get(name);
      if (known != null && node.now() - known.opened < MEMORY) {
        return known;
      }
      Lottery lottery = new Lottery();
      lottery.opened = node.now();
      lotteries.put(name, lottery);
      aodv.delay(
          options.get(COLLECT),
          () -> {
            lottery.collecting = false;
            draw(name, lottery);
          });
      return lottery;
    }

    private void draw(RequestName name, Lottery lottery) {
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
          lottery.copies.remove(
              options.get(RANDOM) ? node.random("lottery").nextInt(lottery.copies.size()) : 0);
      lottery.verifying = true;
      delegations.obtain(
          drawn.envelope.from(),
          name,
          delegated -> {
            if (delegated) {
              drawn.pass();
            } else {
              count("undelegated-requests");
            }
            lottery.verifying = false;
            draw(name, lottery);
          });
    }

    @Override
    public void onNewRequest(Envelope<Rreq> envelope, Consumer<Envelope<Rreq>> next) {
      lottery(RequestName.of(envelope.message())).taken = true;
      next.accept(envelope);
    }

    @Override
    public void onCustomMessage(Envelope<CustomMessage> envelope) {
      delegations.receive(envelope);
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
