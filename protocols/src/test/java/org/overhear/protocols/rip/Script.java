package org.overhear.protocols.rip;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.overhear.core.node.Hop;
import org.overhear.core.node.Node;
import org.overhear.core.spec.Addresses;
import org.overhear.protocols.Lab;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Defence;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.rip.api.Datagrams;
import org.overhear.protocols.rip.api.Envelope;
import org.overhear.wire.rip.RipMessage;

/** A test's own hooks on one node, installed as if they were a defence. */
public record Script(int node, Function<Context, Hooks> hooks) implements Defence {
  /** Takes a node's place: it says nothing but the given messages, each at its time in seconds. */
  public static Script speaker(int node, Map<Double, RipMessage> messages) {
    return new Script(
        node,
        context ->
            new Hooks() {
              @Override
              public void start() {
                Node self = context.node();
                messages.forEach(
                    (time, message) ->
                        self.at(
                            Lab.nanos(time),
                            () ->
                                self.send(
                                    RipMessage.GROUP,
                                    Datagrams.of(
                                        new Envelope(self.address(), RipMessage.GROUP, message),
                                        self))));
              }

              @Override
              public void onSend(Hop hop, Consumer<Hop> next) {}
            });
  }

  @Override
  public String name() {
    return "script";
  }

  @Override
  public String summary() {
    return "A test's hooks.";
  }

  @Override
  public Hooks install(Context context) {
    return context.node().address().equals(Addresses.of(node))
        ? hooks.apply(context)
        : new Hooks() {};
  }
}
