package org.overhear.protocols.linkstate.attack;

import com.google.auto.service.AutoService;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.linkstate.api.LinkStateContext;
import org.overhear.protocols.linkstate.api.Monitoring;
import org.overhear.protocols.linkstate.api.RouterLsa;
import org.overhear.protocols.linkstate.api.Signer;
import org.overhear.wire.Address;
import org.overhear.wire.monitor.SignedList;
import org.overhear.wire.ospf.Lsa;
import org.overhear.wire.ospf.LsaHeader;

/**
 * Reports honest nodes in its own name, and in theirs against each other. Plain link state has no
 * reports, so there it does nothing.
 */
@AutoService(Attack.class)
public final class Slander extends LinkStateAttack {
  private static final Option<Duration> INTERVAL =
      Option.period("interval", Duration.ofSeconds(10), "Time between false reports.");
  private static final int MAX_ACCUSED = 100;
  private static final int DROPS_PACKETS = 1;

  public Slander() {
    super(
        "slander",
        "Reports honest nodes as droppers, and forges reports in their names.",
        INTERVAL);
  }

  @Override
  public Hooks install(Context context, Adversary adversary) {
    return new Slanderer(context, adversary);
  }

  private static final class Slanderer implements Hooks {
    private final Context context;
    private final Adversary adversary;
    private final RandomGenerator random;
    private final List<Address> honest;
    private int sequence = LsaHeader.INITIAL_SEQUENCE;

    Slanderer(Context context, Adversary adversary) {
      this.context = context;
      this.adversary = adversary;
      random = context.node().random("slander");
      honest = context.members().stream().filter(node -> !adversary.gang().contains(node)).toList();
    }

    @Override
    public void start() {
      Optional<Monitoring> defence = Monitoring.of(context);
      if (defence.isPresent() && !honest.isEmpty()) {
        context.node().after(context.options().get(INTERVAL), () -> strike(defence.get()));
      }
    }

    private void strike(Monitoring defence) {
      LinkStateContext linkState = LinkStateContext.of(context);
      Address victim = honest.get(random.nextInt(honest.size()));
      adversary.acted();
      defence.report(victim);
      honest.stream().filter(linkState::isNeighbour).forEach(defence::report);

      Signer impostor = defence.signer(victim, context.keys());
      List<SignedList.Entry> accused =
          honest.stream()
              .limit(MAX_ACCUSED)
              .map(node -> new SignedList.Entry(node, DROPS_PACKETS))
              .toList();
      sequence++;
      linkState.inject(
          Lsa.of(
              RouterLsa.OPTIONS,
              impostor.key(SignedList.REPORTS),
              sequence,
              impostor.list(SignedList.REPORTS, sequence, accused)));
      start();
    }
  }
}
