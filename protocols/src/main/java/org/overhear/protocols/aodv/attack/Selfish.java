package org.overhear.protocols.aodv.attack;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.function.Consumer;
import org.overhear.core.node.Hop;
import org.overhear.protocols.aodv.api.AodvHooks;
import org.overhear.protocols.aodv.api.Envelope;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.api.Option;
import org.overhear.wire.Address;
import org.overhear.wire.aodv.AodvMessage;
import org.overhear.wire.aodv.Rerr;
import org.overhear.wire.aodv.Rrep;
import org.overhear.wire.aodv.Rreq;

/** Saves its battery at the others' expense. Its silence looks like loss on the air. */
@AutoService(Attack.class)
public final class Selfish extends AodvAttack {
  private static final Option<List<String>> WITHHOLD =
      Option.choices(
          "messages",
          List.of("rrep"),
          List.of("rreq", "rrep", "rerr", "data"),
          "What it does not forward.");

  public Selfish() {
    super("selfish", "Does not forward the chosen types of message.", List.of(WITHHOLD));
  }

  @Override
  public Hooks install(Context context, Adversary adversary) {
    return new Miser(context.node().address(), context.options().get(WITHHOLD), adversary);
  }

  private record Miser(Address self, List<String> withheld, Adversary adversary)
      implements AodvHooks {
    @Override
    public void onNewRequest(Envelope<Rreq> request, Consumer<Envelope<Rreq>> next) {
      pass(
          request,
          withheld.contains("rreq") && !request.message().destination().equals(self),
          next);
    }

    @Override
    public void onReply(Envelope<Rrep> reply, Consumer<Envelope<Rrep>> next) {
      pass(reply, withheld.contains("rrep") && !reply.message().originator().equals(self), next);
    }

    @Override
    public void onMessageOut(Envelope<AodvMessage> message, Consumer<Envelope<AodvMessage>> next) {
      pass(message, withheld.contains("rerr") && message.message() instanceof Rerr, next);
    }

    @Override
    public void onForward(Hop hop, Consumer<Hop> next) {
      if (withheld.contains("data") && hop.packet().isData()) {
        adversary.drop(hop.packet());
      } else {
        next.accept(hop);
      }
    }

    private <T> void pass(T message, boolean withhold, Consumer<T> next) {
      if (withhold) {
        adversary.acted();
      } else {
        next.accept(message);
      }
    }
  }
}
