package org.overhear.protocols.linkstate.attack;

import com.google.auto.service.AutoService;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.overhear.core.node.Causes;
import org.overhear.core.node.Hop;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.attack.DataDropper;
import org.overhear.protocols.linkstate.api.Arc;
import org.overhear.protocols.linkstate.api.Envelope;
import org.overhear.protocols.linkstate.api.Monitoring;
import org.overhear.wire.Address;
import org.overhear.wire.ospf.OspfMessage.Hello;

/** Appears to its neighbours as several routers, so that excluding one link leaves the others. */
@AutoService(Attack.class)
public final class Sybil extends LinkStateAttack {
  private static final Option<Long> IDENTITIES =
      Option.integer("identities", 2, "How many invented routers it keeps at a time.")
          .within(1, 64);

  /** Invented addresses are in 100.64.0.0/10, which no node has, and outrank every node's. */
  private static final int FIRST_ADDRESS = 0x6440_0001;

  private static final int MAX_INVENTIONS = 1 << 16;
  private static final Duration REVIEW_INTERVAL = Duration.ofSeconds(5);

  public Sybil() {
    super(
        "sybil",
        "Invents routers with keys of their own, replaces those that are reported, and drops the data.",
        DataDropper.DROP,
        IDENTITIES);
  }

  @Override
  public Hooks install(Context context, Adversary adversary) {
    return new Puppeteer(context, adversary);
  }

  private static final class Inventions {
    int count;
  }

  private static final class Puppeteer extends Liar {
    private final List<Persona> personas = new ArrayList<>();

    Puppeteer(Context context, Adversary adversary) {
      super(context, adversary);
    }

    @Override
    public void start() {
      personas.removeIf(
          persona ->
              Monitoring.of(context)
                  .map(defence -> defence.isReported(persona.address))
                  .orElse(false));
      Inventions inventions = adversary.shared(Inventions.class, Inventions::new);
      while (personas.size() < context.options().getInt(IDENTITIES)
          && inventions.count < MAX_INVENTIONS) {
        personas.add(
            new Persona(context, adversary, new Address(FIRST_ADDRESS + inventions.count++)));
        linkState.advertise();
      }
      context.node().after(REVIEW_INTERVAL, this::start);
    }

    @Override
    List<Arc> lie(List<Arc> links) {
      List<Arc> claimed = new ArrayList<>(links);
      personas.forEach(persona -> claimed.add(new Arc(self, persona.address, Arc.LOWEST_METRIC)));
      return claimed;
    }

    @Override
    public void onOspfSend(Envelope envelope, Consumer<Envelope> next) {
      next.accept(envelope);
      if (envelope.packet().message() instanceof Hello hello) {
        personas.forEach(persona -> persona.greet(hello));
      }
    }

    @Override
    public void onReceive(Hop hop, Consumer<Hop> next) {
      for (Persona persona : personas) {
        if (!hop.packet().isData() && (hop.to().isGroup() || hop.to().equals(persona.address))) {
          persona.receive(hop);
        }
      }
      if (hop.to().isGroup() || hop.to().equals(self)) {
        next.accept(hop);
      } else if (hop.packet().isData() || !hop.packet().destination().equals(hop.to())) {
        onForward(hop, this::pass);
      }
    }

    /** What is not dropped goes on in the persona's name, unless that has been given up. */
    private void pass(Hop hop) {
      personas.stream()
          .filter(persona -> persona.address.equals(hop.to()))
          .findFirst()
          .ifPresentOrElse(
              persona -> persona.forward(hop.packet()),
              () -> context.node().drop(hop.packet(), Causes.NO_ROUTE));
    }

    /** A persona's failures say nothing of this node's own links. */
    @Override
    public void onLinkFailure(Hop hop, Consumer<Hop> next) {
      if (hop.from().equals(self)) {
        next.accept(hop);
      } else {
        context.node().drop(hop.packet(), Causes.LINK_FAILURE);
      }
    }
  }
}
