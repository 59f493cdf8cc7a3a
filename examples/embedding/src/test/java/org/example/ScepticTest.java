package org.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.overhear.protocols.aodv.api.AodvHooks;
import org.overhear.protocols.aodv.api.Envelope;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Defence;
import org.overhear.protocols.api.Hooks;
import org.overhear.testbeds.api.Scenario;
import org.overhear.wire.aodv.Rrep;

class ScepticTest {
  /** A toy: it refuses replies whose sequence number is implausibly high for a young network. */
  static final class Sceptic implements Defence {
    @Override
    public String name() {
      return "sceptic";
    }

    @Override
    public String protocol() {
      return "aodv";
    }

    @Override
    public String summary() {
      return "Ignores replies with a sequence number above 100.";
    }

    @Override
    public Hooks install(Context context) {
      return new AodvHooks() {
        @Override
        public void onReply(Envelope<Rrep> reply, Consumer<Envelope<Rrep>> next) {
          if (reply.message().sequence().value() <= 100) {
            next.accept(reply);
          }
        }
      };
    }
  }

  @Test
  void theDefenceRoutesRoundABlackHole() {
    Scenario attacked =
        Scenario.parse(
                """
                version: 1
                duration: 20s
                topology: {edges: [[S, A], [A, D], [S, M]]}
                protocol: aodv
                adversaries: [{attack: black-hole, nodes: [M]}]
                traffic: {flows: [{from: S, to: D, stop: 10s, rate: 4/s, size: 512B}]}
                """)
            .withPlugin(new Sceptic());

    assertEquals(0, attacked.run().count("data.delivered"));
    assertEquals(40, attacked.with("defences", "[sceptic]").run().count("data.delivered"));
  }
}
