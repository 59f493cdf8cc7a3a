package org.overhear.protocols.aodv.defence;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.overhear.protocols.aodv.api.Envelope;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Defence;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;
import org.overhear.wire.aodv.AodvMessage;
import org.overhear.wire.aodv.Rrep;
import org.overhear.wire.aodv.Rreq;
import org.overhear.wire.aodv.defence.RequestName;
import org.overhear.wire.aodv.defence.StabilityField;

/**
 * Ravali and Suresh Babu's stable routes: a link is as good as the number of hellos heard on it.
 */
@AutoService(Defence.class)
public final class Stability extends AodvDefence {
  private static final Option<Long> DETOUR =
      Option.integer(
              "detour",
              2,
              "Hops added to each ring of a search, so that it finds longer routes too.")
          .within(0, 255);

  public Stability() {
    super(
        "stability",
        "Switches to the route whose links have carried the most hellos.",
        List.of(DETOUR));
  }

  @Override
  public Hooks install(Context context) {
    return new Counter(context);
  }

  private static final class Counter extends Guard {
    private final Map<Address, Long> hellos = new BoundedMap<>(TABLE_SIZE);

    /** The best average that this node has answered, for each request to it. */
    private final Map<RequestName, Long> answered = new BoundedMap<>(TABLE_SIZE);

    Counter(Context context) {
      super(context);
      aodv.requireHellos();
    }

    @Override
    public void onHello(Envelope<Rrep> envelope, Consumer<Envelope<Rrep>> next) {
      hellos.merge(envelope.from(), 1L, Long::sum);
      next.accept(envelope);
    }

    /** The destination adds the last link as a forwarder would, so that each hop counts once. */
    @Override
    public void onRequest(Envelope<Rreq> envelope, Consumer<Envelope<Rreq>> next) {
      long sum = sum(envelope.message()) + hellos.getOrDefault(envelope.from(), 0L);
      next.accept(
          envelope.with(
              envelope
                  .message()
                  .with(new StabilityField(Math.min(sum, StabilityField.MAX)).encode())));
    }

    @Override
    public void onDuplicateRequest(Envelope<Rreq> copy) {
      Long best = answered.get(RequestName.of(copy.message()));
      if (best != null && average(copy.message()) > best) {
        count("stabler-routes");
        aodv.answerAgain(copy);
      }
    }

    @Override
    public void onAnswer(Answer answer, Consumer<Answer> next) {
      Rreq request = answer.request().message();
      answered.put(RequestName.of(request), average(request));
      next.accept(
          new Answer(
              answer.request(),
              answer.reply().with(new StabilityField(average(request)).encode())));
    }

    /** Only the destination can compare routes, and only those that the ring is wide enough for. */
    @Override
    public void onMessageOut(Envelope<AodvMessage> envelope, Consumer<Envelope<AodvMessage>> next) {
      if (envelope.message() instanceof Rreq request && request.originator().equals(self)) {
        Rreq marked =
            request
                .withFlags(request.flags() | Rreq.DESTINATION_ONLY)
                .with(new StabilityField(0).encode());
        next.accept(
            new Envelope<>(
                self,
                envelope.to(),
                Math.min(255, envelope.ttl() + options.getInt(DETOUR)),
                marked));
      } else {
        next.accept(envelope);
      }
    }

    private static long sum(Rreq request) {
      return StabilityField.of(request).map(StabilityField::stability).orElse(0L);
    }

    private static long average(Rreq request) {
      return sum(request) / (request.hopCount() + 1);
    }
  }
}
