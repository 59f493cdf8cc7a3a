package org.overhear.protocols.linkstate.attack;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.overhear.core.node.Hop;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.api.Options;
import org.overhear.protocols.api.Setup;
import org.overhear.protocols.api.Unworkable;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.protocols.linkstate.api.LinkStateContext;
import org.overhear.protocols.linkstate.api.Monitoring;
import org.overhear.wire.Address;
import org.overhear.wire.Packet;
import org.overhear.wire.monitor.MonitorCodec;

/** Sends data the long way, past an accomplice: over the air if one is adjacent, else by tunnel. */
@AutoService(Attack.class)
public final class ColludingDetour extends LinkStateAttack {
  public ColludingDetour() {
    super("colluding-detour", "Forwards data off its route to an accomplice, which sends it on.");
  }

  @Override
  public void check(Options options, Setup setup) {
    if (setup.nodes() < 2) {
      throw new Unworkable("colluding-detour needs an accomplice. Give it at least two nodes.");
    }
  }

  @Override
  public Hooks install(Context context, Adversary adversary) {
    return new Diverter(context, adversary, adversary.shared(Diverted.class, Diverted::new));
  }

  /** The gang diverts each packet once, or it might come round for ever. */
  private static final class Diverted {
    private record Name(Address source, int identification) {}

    /** The accomplice that is yet to get each, or Address.ANY once it has. */
    private final Map<Name, Address> packets = new BoundedMap<>(1 << 12);

    boolean divert(Packet packet, Address accomplice) {
      return packets.putIfAbsent(new Name(packet.source(), packet.identification()), accomplice)
          == null;
    }

    boolean collect(Packet packet, Address accomplice) {
      return packets.replace(
          new Name(packet.source(), packet.identification()), accomplice, Address.ANY);
    }
  }

  private record Diverter(Context context, Adversary adversary, Diverted diverted)
      implements Hooks, Monitoring.Testimony {
    @Override
    public void onSend(Hop hop, Consumer<Hop> next) {
      Packet packet = hop.packet();
      if (!packet.isData() || hop.to().isGroup() || packet.source().equals(hop.from())) {
        next.accept(hop);
        return;
      }
      List<Address> others =
          adversary.gang().stream()
              .filter(
                  node ->
                      !node.equals(hop.from())
                          && !node.equals(hop.to())
                          && !node.equals(packet.destination()))
              .toList();
      Optional<Address> adjacent =
          others.stream().filter(LinkStateContext.of(context)::isNeighbour).findFirst();
      if (others.isEmpty() || !diverted.divert(packet, adjacent.orElse(others.get(0)))) {
        next.accept(hop);
        return;
      }
      adversary.acted();
      if (adjacent.isPresent()) {
        next.accept(new Hop(hop.from(), adjacent.get(), packet));
      } else {
        adversary.hardware().tunnel(others.get(0), packet);
      }
    }

    /** Its own defence would refuse a packet whose route it is not on. */
    @Override
    public void onReceive(Hop hop, Consumer<Hop> next) {
      Packet packet = hop.packet();
      if (packet.isData()
          && diverted.collect(packet, context.node().address())
          && packet.protocol() == MonitorCodec.PROTOCOL
          && packet.ttl() > 1) {
        Monitoring.of(context)
            .ifPresent(defence -> defence.relay(packet.withTtl(packet.ttl() - 1)));
      } else {
        next.accept(hop);
      }
    }

    @Override
    public boolean maySuspect(Address accused) {
      return !adversary.gang().contains(accused);
    }
  }
}
