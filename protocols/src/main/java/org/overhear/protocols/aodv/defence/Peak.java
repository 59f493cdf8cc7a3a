package org.overhear.protocols.aodv.defence;

import com.google.auto.service.AutoService;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.overhear.protocols.aodv.api.Envelope;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Defence;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.api.Option;
import org.overhear.wire.aodv.Rrep;
import org.overhear.wire.aodv.Rreq;
import org.overhear.wire.aodv.SequenceNumber;
import org.overhear.wire.aodv.defence.DoNotConsider;

/** Jhaveri, Patel and Jinwala's R-AODV: a reply may be only so much fresher than what is known. */
@AutoService(Defence.class)
public final class Peak extends AodvDefence {
  private static final Option<Long> MARGIN =
      Option.integer(
          "margin",
          100,
          "How far the peak is above the known sequence number when no replies have come.");
  private static final Option<Duration> INTERVAL =
      Option.period("interval", Duration.ofSeconds(5), "How often the peak is recalculated.");
  private static final Option<Boolean> DISCARD =
      Option.flag(
          "discard", false, "Discard such a reply in place of marking it, as MR-AODV does.");

  public Peak() {
    super(
        "peak",
        "Marks a reply DO_NOT_CONSIDER if its sequence number is implausibly high.",
        List.of(MARGIN, INTERVAL, DISCARD));
  }

  @Override
  public Hooks install(Context context) {
    return new Limiter(context);
  }

  private static final class Limiter extends SharedBlacklisting {
    /** The highest number in any request or accepted reply, to go by for an unknown destination. */
    private SequenceNumber highest;

    private long replies;
    private long leads;
    private long allowance;

    Limiter(Context context) {
      super(context);
      highest = aodv.sequence();
    }

    /** Recalculates the allowance: one for each reply accepted lately, and their mean lead. */
    @Override
    public void start() {
      allowance = options.get(MARGIN) + replies + leads / Math.max(1, replies);
      replies = 0;
      leads = 0;
      node.after(options.get(INTERVAL), this::start);
    }

    @Override
    public void onNewRequest(Envelope<Rreq> envelope, Consumer<Envelope<Rreq>> next) {
      highest = highest.max(envelope.message().originatorSequence());
      next.accept(envelope);
    }

    @Override
    void judge(Envelope<Rrep> envelope, Consumer<Envelope<Rrep>> next) {
      Rrep reply = envelope.message();
      Optional<DoNotConsider> mark = DoNotConsider.of(reply);
      int lead =
          reply.sequence().value()
              - aodv.knownSequence(reply.destination()).orElse(highest).value();
      if (mark.isPresent()) {
        denounce(mark.get().suspect(), "named by a DO_NOT_CONSIDER mark");
        passBack(reply);
      } else if (lead > allowance) {
        denounce(envelope.from(), "sequence number above the peak");
        if (!options.get(DISCARD)) {
          passBack(reply.with(new DoNotConsider(envelope.from()).encode()));
        }
      } else {
        replies++;
        leads += Math.max(0, lead);
        highest = highest.max(reply.sequence());
        next.accept(envelope);
      }
    }
  }
}
