package org.overhear.protocols.rip.attack;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.overhear.core.node.Hop;
import org.overhear.core.node.Node;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.attack.DataDropper;
import org.overhear.protocols.rip.api.Datagrams;
import org.overhear.protocols.rip.api.Envelope;
import org.overhear.protocols.rip.api.RipContext;
import org.overhear.protocols.rip.api.RipHooks;
import org.overhear.protocols.rip.api.RouteTrees;
import org.overhear.wire.Address;
import org.overhear.wire.Packet;
import org.overhear.wire.rip.RipMessage;
import org.overhear.wire.rip.Sealed;
import org.overhear.wire.rip.Sealed.Update;
import org.overhear.wire.rip.TreeEntry;

/** Routes honestly in its own name, and is a black hole in another's. */
@AutoService(Attack.class)
public final class Impersonation extends RipAttack {
  private static final Option<Address> VICTIM =
      Option.node("victim", "Whose name it takes. By default a router that is not its neighbour.");

  public Impersonation() {
    super(
        "impersonation",
        "Sends a black hole's updates in another router's name, and drops the data.",
        List.of(DataDropper.DROP, VICTIM));
  }

  @Override
  public Hooks install(Context context, Adversary adversary) {
    return new Impostor(context, adversary);
  }

  private static final class Impostor extends DataDropper implements RipHooks {
    private final Context context;
    private final Node node;
    private final Adversary adversary;
    private final Lie lie;
    private @Nullable Address victim;

    Impostor(Context context, Adversary adversary) {
      super(context, adversary);
      this.context = context;
      this.adversary = adversary;
      node = context.node();
      lie = new Lies(context).everythingIsNear();
    }

    /** Chosen when first needed, by when it knows some of its neighbours. */
    private Address victim() {
      if (victim == null) {
        victim = context.options().find(VICTIM).orElseGet(this::stranger);
        adversary.hardware().answerTo(victim);
      }
      return victim;
    }

    private Address stranger() {
      List<Address> others =
          context.members().stream().filter(member -> !member.equals(node.address())).toList();
      List<Address> strangers =
          others.stream()
              .filter(
                  member ->
                      !RipContext.of(context).isNeighbour(member)
                          && !adversary.gang().contains(member))
              .toList();
      List<Address> choice = strangers.isEmpty() ? others : strangers;
      return choice.isEmpty()
          ? node.address()
          : choice.get(node.random("victim").nextInt(choice.size()));
    }

    /** The forgery goes through the defences too, which seal it with the only keys they have. */
    @Override
    public void onSendMessage(Envelope own, Consumer<Envelope> next) {
      next.accept(own);
      RipMessage message = own.message();
      if (message.command() == RipMessage.RESPONSE
          && !own.neighbour().isGroup()
          && !own.neighbour().equals(victim())) {
        RipMessage told = message.withEntries(lie.inResponse(message.entries()));
        next.accept(new Envelope(victim(), own.to(), own.neighbour(), own.port(), told));
      }
    }

    @Override
    public void onSend(Hop hop, Consumer<Hop> next) {
      if (hop.packet().source().equals(victim) && Datagrams.ripMessage(hop).isPresent()) {
        forge(hop.to(), hop.packet());
        return;
      }
      next.accept(hop);
      if (Datagrams.treeMessage(hop.packet()).orElse(null) instanceof Sealed own
          && own.sender().equals(node.address())
          && own.body() instanceof Update update
          && !hop.to().equals(victim())) {
        Update told =
            new Update(victim(), update.number(), update.voucher(), asVictims(update.entries()));
        Sealed forged = new Sealed(victim(), own.receiver(), own.sequence(), told, own.mac());
        forge(hop.to(), Datagrams.of(victim(), hop.to(), 1, forged, node));
      }
    }

    /** A tree that would pass every published check, with each router a neighbour of the victim. */
    private List<TreeEntry> asVictims(List<TreeEntry> own) {
      List<TreeEntry> star =
          lie.inTree(own).stream()
              .map(entry -> new TreeEntry(entry.destination(), entry.destination(), victim(), 1, 1))
              .toList();
      return RouteTrees.rebuilt(victim(), star).orElse(star);
    }

    private void forge(Address neighbour, Packet packet) {
      adversary.acted();
      adversary.hardware().sendAs(victim(), neighbour, packet);
    }

    /** Of what is meant for the victim, only the data is of interest. */
    @Override
    public void onReceive(Hop hop, Consumer<Hop> next) {
      if (!hop.to().equals(victim) || hop.to().equals(node.address()) || hop.packet().isData()) {
        next.accept(hop);
      }
    }
  }
}
