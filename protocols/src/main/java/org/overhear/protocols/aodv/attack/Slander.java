package org.overhear.protocols.aodv.attack;

import com.google.auto.service.AutoService;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.overhear.core.node.Hop;
import org.overhear.core.node.Node;
import org.overhear.protocols.aodv.api.AodvContext;
import org.overhear.protocols.aodv.api.AodvHooks;
import org.overhear.protocols.aodv.api.Envelope;
import org.overhear.protocols.aodv.defence.hardened.HardenedHooks;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;
import org.overhear.wire.Packet;
import org.overhear.wire.aodv.AodvMessage;
import org.overhear.wire.aodv.CustomMessage;
import org.overhear.wire.aodv.Rreq;
import org.overhear.wire.aodv.defence.BlackHoleAlarm;
import org.overhear.wire.aodv.defence.BlacklistField;
import org.overhear.wire.aodv.defence.DriEntry;
import org.overhear.wire.aodv.defence.FurtherReply;
import org.overhear.wire.aodv.defence.TestReply;
import org.overhear.wire.aodv.hardened.Complaint;
import org.overhear.wire.aodv.hardened.DataStamp;

/** Turns the defences against honest nodes. Without a defence it has nobody to tell. */
@AutoService(Attack.class)
public final class Slander extends AodvAttack {
  private static final Option<List<Address>> VICTIMS =
      Option.nodes(
          "victims", "Whom to accuse. By default the honest neighbours that it has heard.");
  private static final Option<Duration> INTERVAL =
      Option.period("interval", Duration.ofSeconds(5), "Time between accusations.");

  /** Enough to outweigh every honest neighbour's counts. */
  private static final long INVENTED_COUNT = 1_000_000;

  public Slander() {
    super(
        "slander",
        "Accuses honest nodes, by whatever means the defences in use offer.",
        List.of(VICTIMS, INTERVAL));
  }

  @Override
  public Hooks install(Context context, Adversary adversary) {
    return new Slanderer(context, adversary);
  }

  private static final class Slanderer implements AodvHooks {
    private final Context context;
    private final Adversary adversary;
    private final AodvContext aodv;
    private final Node node;
    private final Map<Address, Boolean> neighbours = new BoundedMap<>(BlacklistField.MAX_NODES);

    Slanderer(Context context, Adversary adversary) {
      this.context = context;
      this.adversary = adversary;
      aodv = AodvContext.of(context);
      node = context.node();
    }

    @Override
    public void start() {
      if (faces("hardened")) {
        node.overhear();
      }
      node.at(
          node.now() + node.random("slander").nextLong(context.options().get(INTERVAL).toNanos()),
          this::accuse);
    }

    @Override
    public void onReceive(Hop hop, Consumer<Hop> next) {
      if (!adversary.gang().contains(hop.from())) {
        neighbours.put(hop.from(), true);
      }
      next.accept(hop);
    }

    @Override
    public void onTransmitted(Hop hop) {
      complaintAbout(hop)
          .ifPresent(lie -> context.hooks(HardenedHooks.class).ifPresent(own -> own.complain(lie)));
    }

    @Override
    public void onOverhear(Hop hop) {
      complaintAbout(hop).ifPresent(lie -> aodv.send(hop.from(), 1, lie.encode()));
    }

    /** Says of each packet given to a victim that it was dropped, in case it is lost later on. */
    private Optional<Complaint> complaintAbout(Hop hop) {
      Packet data = hop.packet();
      Optional<Complaint> lie =
          DataStamp.decode(data.options())
              .filter(stamp -> !hop.to().equals(data.destination()) && victims().contains(hop.to()))
              .map(
                  stamp ->
                      new Complaint(data.source(), data.destination(), stamp.number(), hop.to()));
      lie.ifPresent(told -> adversary.acted());
      return lie;
    }

    private List<Address> victims() {
      List<Address> named = context.options().get(VICTIMS);
      return (named.isEmpty() ? neighbours.keySet() : named)
          .stream().limit(BlacklistField.MAX_NODES).toList();
    }

    private boolean faces(String defence) {
      return context.defence(defence).isPresent();
    }

    private void accuse() {
      node.after(context.options().get(INTERVAL), this::accuse);
      List<Address> victims = victims();
      if (victims.isEmpty()) {
        return;
      }
      if (faces("trust-field") || faces("peak")) {
        // A search for itself, which nobody answers and so everybody hears.
        Rreq carrier =
            aodv.newRequest(node.address())
                .withFlags(Rreq.DESTINATION_ONLY | Rreq.UNKNOWN_SEQUENCE);
        flood(carrier.with(new BlacklistField(victims).encode()));
      }
      if (faces("dri")) {
        flood(
            new BlackHoleAlarm(node.random("alarm id").nextInt(), node.address(), victims)
                .encode());
      }
    }

    private void flood(AodvMessage accusation) {
      adversary.acted();
      aodv.send(Address.BROADCAST, NET_DIAMETER, accusation);
    }

    @Override
    public void onMessageOut(Envelope<AodvMessage> envelope, Consumer<Envelope<AodvMessage>> next) {
      Optional<CustomMessage> lie =
          envelope.message() instanceof CustomMessage custom ? perjure(custom) : Optional.empty();
      lie.ifPresent(told -> adversary.acted());
      next.accept(lie.isPresent() ? envelope.with(lie.get()) : envelope);
    }

    /**
     * Asked about a victim, it reports a black hole's counts. Asked as a witness, it denies all.
     */
    private Optional<CustomMessage> perjure(CustomMessage testimony) {
      return TestReply.of(testimony)
          .filter(counts -> victims().contains(counts.suspect()))
          .map(
              counts -> new TestReply(counts.suspect(), INVENTED_COUNT, 0, INVENTED_COUNT).encode())
          .or(
              () ->
                  FurtherReply.of(testimony)
                      .filter(reply -> reply.witness().equals(node.address()))
                      .map(
                          reply ->
                              new FurtherReply(
                                      reply.id(),
                                      reply.source(),
                                      reply.witness(),
                                      Address.ANY,
                                      DriEntry.NONE,
                                      DriEntry.NONE,
                                      List.of())
                                  .encode()));
    }
  }
}
