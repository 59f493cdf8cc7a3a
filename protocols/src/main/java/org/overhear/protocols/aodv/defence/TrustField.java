package org.overhear.protocols.aodv.defence;

import com.google.auto.service.AutoService;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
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
import org.overhear.wire.aodv.CustomMessage;
import org.overhear.wire.aodv.Rrep;
import org.overhear.wire.aodv.Rreq;
import org.overhear.wire.aodv.defence.TestReply;
import org.overhear.wire.aodv.defence.TestRequest;
import org.overhear.wire.aodv.defence.TrustMark;

/**
 * Prakash and Abraham's filter: the first receiver of a reply judges its maker by what it
 * overheard.
 */
@AutoService(Defence.class)
public final class TrustField extends AodvDefence {
  private static final Option<Double> W0 =
      Option.fraction("w0", 0.1, "Up to this share of requests forwarded is near 0.");
  private static final Option<Double> W1 =
      Option.fraction("w1", 0.5, "From this share of requests answered is near 1.");
  private static final Option<Long> EVIDENCE =
      Option.integer(
              "evidence",
              5,
              "Requests that one observer must have counted before a node is blacklisted.")
          .within(1, Integer.MAX_VALUE);
  private static final Option<Duration> WAIT =
      Option.period("wait", Duration.ofMillis(50), "How long to collect TRREPs.").within(1e6, 1e9);

  public TrustField() {
    super(
        "trust-field",
        "Passes a relay's reply only if the relay has been heard to forward requests.",
        List.of(W0, W1, EVIDENCE, WAIT));
  }

  @Override
  public Hooks install(Context context) {
    return new Judge(context);
  }

  /** The replies held for one suspect, and what has been counted of it here and by neighbours. */
  private record Inquiry(List<Runnable> held, Map<Address, TestReply> counts) {}

  private static final class Judge extends SharedBlacklisting {
    private static final int MAX_HELD = 16;

    private final RequestCounts counts;
    private final Map<Address, Inquiry> inquiries = new BoundedMap<>(TABLE_SIZE);

    Judge(Context context) {
      super(context);
      counts = new RequestCounts(node);
      node.overhear();
    }

    @Override
    public void onRequest(Envelope<Rreq> envelope, Consumer<Envelope<Rreq>> next) {
      counts.heard(envelope.from(), envelope.message());
      super.onRequest(envelope, next);
    }

    @Override
    public void onOverhearMessage(Envelope<AodvMessage> envelope) {
      if (envelope.message() instanceof Rrep reply && !isTrusted(reply)) {
        counts.heard(envelope.from(), reply);
      }
    }

    @Override
    public void onMessageOut(Envelope<AodvMessage> envelope, Consumer<Envelope<AodvMessage>> next) {
      AodvMessage message = envelope.message();
      if (message instanceof Rreq request) {
        counts.sent(request, envelope.ttl());
      } else if (message instanceof Rrep reply && !envelope.to().isGroup() && !isTrusted(reply)) {
        message = reply.with(new TrustMark(false).encode());
      }
      super.onMessageOut(envelope.with(message), next);
    }

    private static boolean isTrusted(Rrep reply) {
      return TrustMark.of(reply).map(TrustMark::trusted).orElse(false);
    }

    @Override
    void judge(Envelope<Rrep> envelope, Consumer<Envelope<Rrep>> next) {
      Rrep reply = envelope.message();
      Address replier = envelope.from();
      if (isTrusted(reply)) {
        next.accept(envelope);
        return;
      }
      counts.heard(replier, reply);
      Runnable pass = () -> next.accept(envelope.with(reply.with(new TrustMark(true).encode())));
      if (replier.equals(reply.destination()) || isCleared(List.of(counts.of(replier)))) {
        pass.run();
      } else {
        askNeighbours(replier, pass);
      }
    }

    /** Equations 4 and 5. That a node has answered little means something only after a while. */
    private boolean isCleared(Collection<TestReply> testimony) {
      double received = testimony.stream().mapToLong(TestReply::received).sum();
      double w0 = testimony.stream().mapToLong(TestReply::forwarded).sum() / received;
      double w1 = testimony.stream().mapToLong(TestReply::replies).sum() / received;
      return w0 > options.get(W0) || (w1 < options.get(W1) && isEnough(testimony));
    }

    /** Neighbours count the same requests, so it is not their sum that must be enough. */
    private boolean isEnough(Collection<TestReply> testimony) {
      return testimony.stream().anyMatch(each -> each.received() >= options.get(EVIDENCE));
    }

    private void askNeighbours(Address suspect, Runnable pass) {
      Inquiry inquiry = inquiries.get(suspect);
      if (inquiry == null) {
        inquiry = new Inquiry(new ArrayList<>(), new BoundedMap<>(TABLE_SIZE));
        inquiries.put(suspect, inquiry);
        aodv.send(Address.BROADCAST, 1, new TestRequest(suspect).encode());
        node.after(options.get(WAIT), () -> conclude(suspect));
      }
      if (inquiry.held.size() < MAX_HELD) {
        inquiry.held.add(pass);
      }
    }

    private void conclude(Address suspect) {
      Inquiry inquiry = inquiries.remove(suspect);
      if (inquiry == null || isListed(suspect)) {
        return;
      }
      inquiry.counts.put(self, counts.of(suspect));
      if (isCleared(inquiry.counts.values())) {
        inquiry.held.forEach(Runnable::run);
      } else if (isEnough(inquiry.counts.values())) {
        denounce(suspect, "answers requests and forwards none");
      } else {
        inquiry.held.forEach(discarded -> count("undecided-replies"));
      }
    }

    @Override
    public void onCustomMessage(Envelope<CustomMessage> envelope) {
      Address from = envelope.from();
      TestRequest.of(envelope.message())
          .map(request -> counts.of(request.suspect()))
          .filter(known -> known.received() > 0)
          .ifPresent(known -> aodv.send(from, 1, known.encode()));
      TestReply.of(envelope.message())
          .ifPresent(
              told -> {
                Inquiry inquiry = inquiries.get(told.suspect());
                if (inquiry != null && !from.equals(told.suspect()) && !isListed(from)) {
                  inquiry.counts.put(from, told);
                }
              });
    }
  }
}
