package org.overhear.protocols.rip.defence.tree;

import java.util.Map;
import java.util.function.BiConsumer;
import org.overhear.core.node.Node;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.protocols.rip.api.RipContext;
import org.overhear.wire.Address;
import org.overhear.wire.rip.RipMessage;
import org.overhear.wire.rip.Sealed;
import org.overhear.wire.rip.Sealed.Hello;

/**
 * Finds true neighbours. A MAC alone proves no link, since an attacker between two routers can
 * record a message and play it to the other. So a neighbour is one that answers a greeting
 * promptly.
 */
final class Handshake {
  private static final int MAX_STRANGERS = 4096;
  private static final long PROMPT_MILLIS = 2_000;

  /** Keeps two routers from greeting each other for ever through a slow relay. */
  private static final long GREET_BACK_NANOS = 15_000_000_000L;

  /** A stranger whose answer was late is ignored for this many times as long as it took. */
  private static final int SHUNNING = 12;

  private static final long LONGEST_SHUNNING_MILLIS = 120_000;

  private final Node node;
  private final RipContext rip;
  private final BiConsumer<Address, Sealed.Body> tell;
  private final Map<Address, Long> noGreetingBackUntil = new BoundedMap<>(MAX_STRANGERS);

  private final Map<Address, Long> shunnedUntil = new BoundedMap<>(MAX_STRANGERS);

  Handshake(Node node, RipContext rip, BiConsumer<Address, Sealed.Body> tell) {
    this.node = node;
    this.rip = rip;
    this.tell = tell;
  }

  /** One of RIP's own messages arrived, which anybody could have sent. */
  void knocked(Address sender, RipMessage message) {
    if (isShunned(sender)) {
      return;
    }
    if (!rip.isNeighbour(sender) || message.asksForWholeTable()) {
      greet(sender);
    } else if (message.command() == RipMessage.REQUEST) {
      tell.accept(sender, new Hello(Hello.Purpose.ANSWER, 0));
    }
  }

  void greet(Address router) {
    noGreetingBackUntil.put(router, node.now() + GREET_BACK_NANOS);
    tell.accept(router, new Hello(Hello.Purpose.GREETING, clock()));
  }

  /** Takes an authentic message that is never forwarded, and says whether a neighbour sent it. */
  boolean admits(Address sender, Sealed.Body body) {
    if (isShunned(sender)) {
      return false;
    }
    if (body instanceof Hello hello && hello.purpose() == Hello.Purpose.ANSWER) {
      if (hello.update() != 0) {
        answered(sender, clock() - hello.update());
      }
    } else if (body instanceof Hello hello && hello.purpose() == Hello.Purpose.GREETING) {
      if (rip.isNeighbour(sender)) {
        rip.sendTableTo(sender);
      } else if (node.now() >= noGreetingBackUntil.getOrDefault(sender, 0L)) {
        greet(sender);
      }
      // After the greeting, so that the other's answer comes before its first update.
      tell.accept(sender, new Hello(Hello.Purpose.ANSWER, hello.update()));
    } else if (!rip.isNeighbour(sender)) {
      greet(sender);
    }
    return rip.isNeighbour(sender);
  }

  private void answered(Address sender, long millis) {
    if (millis <= PROMPT_MILLIS) {
      noGreetingBackUntil.remove(sender);
      rip.heard(sender);
    } else if (!rip.isNeighbour(sender)) {
      shunnedUntil.put(
          sender, node.now() + Math.min(millis * SHUNNING, LONGEST_SHUNNING_MILLIS) * 1_000_000);
    }
  }

  private boolean isShunned(Address router) {
    return !rip.isNeighbour(router) && node.now() < shunnedUntil.getOrDefault(router, 0L);
  }

  /** Never 0, until the 32 bits wrap after 49 days. */
  private long clock() {
    return (node.now() / 1_000_000 + 1) & 0xFFFF_FFFFL;
  }
}
