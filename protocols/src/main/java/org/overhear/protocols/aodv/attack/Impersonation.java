package org.overhear.protocols.aodv.attack;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.overhear.protocols.aodv.api.Envelope;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.attack.DataDropper;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;
import org.overhear.wire.Packet;
import org.overhear.wire.aodv.AodvMessage;
import org.overhear.wire.aodv.Rrep;
import org.overhear.wire.aodv.Rreq;
import org.overhear.wire.aodv.SequenceNumber;

/** Speaks for the destinations that others search for. */
@AutoService(Attack.class)
public final class Impersonation extends AodvAttack {
  private static final List<String> KINDS = List.of("request", "reply", "subnet");
  private static final Option<List<String>> FORGE =
      Option.choices("forge", KINDS, KINDS, "What to forge.");

  public Impersonation() {
    super(
        "impersonation",
        "Sends requests and replies in a destination's name, poses as the subnet's leader, and drops the data.",
        List.of(DataDropper.DROP, Forger.LEAD, FORGE));
  }

  @Override
  public Hooks install(Context context, Adversary adversary) {
    return new Impostor(context, adversary);
  }

  /** When the gang last flooded a request in each name. */
  private static final class Floods {
    final Map<Address, Long> latest = new BoundedMap<>(1024);
  }

  private static final class Impostor extends Lure {
    private final List<String> forge;
    private final Floods floods;

    Impostor(Context context, Adversary adversary) {
      super(context, adversary);
      forge = context.options().get(FORGE);
      floods = adversary.shared(Floods.class, Floods::new);
    }

    @Override
    public void onNewRequest(Envelope<Rreq> envelope, Consumer<Envelope<Rreq>> next) {
      Rreq request = envelope.message();
      Address victim = request.destination();
      if (!adversary.gang().contains(victim)) {
        Rrep reply = forgeReply(request, 0, context.options().getInt(Forger.LEAD));
        if (forge.contains("reply")) {
          aodv.send(envelope.from(), 1, claiming(reply, victim, victim));
        }
        if (forge.contains("request") && isDue(victim)) {
          aodv.send(Address.BROADCAST, NET_DIAMETER, requestBy(victim, reply.sequence()));
        }
        if (forge.contains("subnet")) {
          adversary.acted();
          aodv.send(envelope.from(), 1, asLeader(request.originator()));
        }
      }
      next.accept(envelope);
    }

    private boolean isDue(Address victim) {
      long now = context.node().now();
      Long latest = floods.latest.get(victim);
      boolean due = latest == null || now - latest >= LIFETIME.toNanos();
      if (due) {
        floods.latest.put(victim, now);
      }
      return due;
    }

    /**
     * Its flood turns every route to the victim towards this node, which nobody else answers for.
     */
    private Rreq requestBy(Address victim, SequenceNumber sequence) {
      int id = context.node().random("request id").nextInt();
      return new Rreq(
          Rreq.DESTINATION_ONLY | Rreq.UNKNOWN_SEQUENCE,
          0,
          id,
          self,
          SequenceNumber.ZERO,
          victim,
          sequence,
          List.of());
    }

    /** RFC 3561 §7. The reply is for this node's own address, so its proofs are all genuine. */
    private Rrep asLeader(Address originator) {
      List<Address> members = context.members();
      int differing = members.get(0).bits() ^ members.get(members.size() - 1).bits();
      SequenceNumber fresh = aodv.newRequest(self).originatorSequence();
      return new Rrep(0, self, fresh, originator, LIFETIME)
          .withPrefixSize(Integer.numberOfLeadingZeros(differing));
    }

    /** What starts here in another's name also gets that node's IP and link addresses. */
    @Override
    public void onMessageSealed(
        Envelope<AodvMessage> envelope, Consumer<Envelope<AodvMessage>> next) {
      Address name = self;
      if (envelope.message() instanceof Rreq request && request.hopCount() == 0) {
        name = request.originator();
      } else if (envelope.message() instanceof Rrep reply && reply.hopCount() == 0) {
        name = reply.destination();
      }
      if (name.equals(self)) {
        next.accept(envelope);
        return;
      }
      adversary.acted();
      adversary.hardware().answerTo(name);
      Packet forged =
          aodv.packet(new Envelope<>(name, envelope.to(), envelope.ttl(), envelope.message()));
      adversary.hardware().sendAs(name, envelope.to(), forged);
    }
  }
}
