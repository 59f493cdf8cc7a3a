package org.overhear.protocols.aodv.defence;

import com.google.auto.service.AutoService;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.overhear.core.node.Hop;
import org.overhear.core.node.LinkProfile;
import org.overhear.protocols.aodv.api.Envelope;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Defence;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.api.Options;
import org.overhear.protocols.api.Setup;
import org.overhear.protocols.api.Unworkable;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;
import org.overhear.wire.Packet;
import org.overhear.wire.aodv.AodvMessage;
import org.overhear.wire.aodv.Rrep;
import org.overhear.wire.aodv.Rreq;
import org.overhear.wire.aodv.defence.TestReply;

/**
 * Bar, Mandal and Singh's trust value, W1 × W2 × ptrust, from what a neighbour is heard to forward.
 */
@AutoService(Defence.class)
public final class ForwardingTrust extends AodvDefence {
  private static final Option<Double> THRESHOLD =
      Option.fraction(
          "threshold",
          0.5,
          "ptrust rises if more than this share of the data has been heard forwarded, and else falls.");
  private static final Option<Long> WINDOW =
      Option.integer("window", 10, "Packets from one update of ptrust to the next.")
          .within(1, 1_000_000);

  public ForwardingTrust() {
    super(
        "forwarding-trust",
        "Shuts out a neighbour that is not heard to forward the data that it is given.",
        List.of(THRESHOLD, WINDOW));
  }

  @Override
  public void check(Options options, Setup setup) {
    if (setup.link().mac() == LinkProfile.Mac.WIRED) {
      throw new Unworkable(
          "forwarding-trust must overhear its neighbours, and a switched wire does not let it. Set link.mac to dcf or ideal.");
    }
  }

  @Override
  public Hooks install(Context context) {
    return new Watcher(context);
  }

  /** A neighbour's record with data. */
  private static final class Standing {
    /** ptrust, in quarters. */
    int quarters = 2;

    double w1 = 1;
    long given;
    long forwarded;
  }

  private record Handover(Address neighbour, Address source, int identification) {
    Handover(Address neighbour, Packet packet) {
      this(neighbour, packet.source(), packet.identification());
    }
  }

  private static final class Watcher extends Blacklisting {
    private static final Duration PATIENCE = Duration.ofSeconds(1);

    private final RequestCounts counts;
    private final Map<Address, Standing> standings = new BoundedMap<>(TABLE_SIZE);

    /** Whether each packet lately handed over has been heard again. */
    private final Map<Handover, Boolean> heardAgain = new BoundedMap<>(TABLE_SIZE);

    Watcher(Context context) {
      super(context);
      counts = new RequestCounts(node);
      node.overhear();
    }

    /** The watch starts before the ACK, which can be lost while the neighbour carries on. */
    @Override
    public void onSend(Hop hop, Consumer<Hop> next) {
      if (hop.packet().isData() && !hop.to().equals(hop.packet().destination())) {
        heardAgain.put(new Handover(hop.to(), hop.packet()), false);
      }
      next.accept(hop);
    }

    @Override
    public void onTransmitted(Hop hop) {
      Handover handover = new Handover(hop.to(), hop.packet());
      if (hop.packet().isData() && heardAgain.containsKey(handover)) {
        node.after(PATIENCE, () -> settle(handover));
      }
    }

    @Override
    public void onOverhear(Hop hop) {
      if (hop.packet().isData()) {
        heardAgain.replace(new Handover(hop.from(), hop.packet()), true);
      }
    }

    private void settle(Handover handover) {
      Boolean forwarded = heardAgain.remove(handover);
      if (forwarded == null) {
        return;
      }
      Standing standing = standing(handover.neighbour);
      standing.forwarded += forwarded ? 1 : 0;
      if (++standing.given % options.get(WINDOW) == 0) {
        standing.w1 = (double) standing.forwarded / standing.given;
        standing.quarters =
            standing.w1 > options.get(THRESHOLD)
                ? Math.min(4, standing.quarters + 1)
                : Math.max(0, standing.quarters - 1);

        if (trust(handover.neighbour) == 0) {
          blacklist(handover.neighbour, "does not forward data");
        }
      }
    }

    private Standing standing(Address neighbour) {
      return standings.computeIfAbsent(neighbour, absent -> new Standing());
    }

    /**
     * Equation 3. W2 starts from one in one, or a node that has had nothing to answer would be 0.
     */
    private double trust(Address neighbour) {
      Standing standing = standing(neighbour);
      TestReply heard = counts.of(neighbour);
      double w2 = (heard.replies() + 1.0) / (heard.received() + 1);
      return standing.w1 * w2 * standing.quarters / 4;
    }

    /** Between equally fresh routes, a source keeps the one whose first hop it trusts more. */
    @Override
    void judge(Envelope<Rrep> envelope, Consumer<Envelope<Rrep>> next) {
      Rrep reply = envelope.message();
      counts.heard(envelope.from(), reply);
      boolean outranked =
          reply.originator().equals(self)
              && aodv.knownSequence(reply.destination()).equals(Optional.of(reply.sequence()))
              && aodv.route(reply.destination())
                  .filter(route -> trust(route.nextHop()) > trust(envelope.from()))
                  .isPresent();
      if (!outranked) {
        next.accept(envelope);
      }
    }

    @Override
    public void onRequest(Envelope<Rreq> envelope, Consumer<Envelope<Rreq>> next) {
      counts.heard(envelope.from(), envelope.message());
      super.onRequest(envelope, next);
    }

    @Override
    public void onOverhearMessage(Envelope<AodvMessage> envelope) {
      if (envelope.message() instanceof Rrep reply) {
        counts.heard(envelope.from(), reply);
      }
    }

    @Override
    public void onMessageOut(Envelope<AodvMessage> envelope, Consumer<Envelope<AodvMessage>> next) {
      if (envelope.message() instanceof Rreq request) {
        counts.sent(request, envelope.ttl());
      }
      next.accept(envelope);
    }
  }
}
