package org.overhear.protocols.stack;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.overhear.protocols.api.Hooks;

/**
 * Joins one filter method of several hooks into a chain. A chain without hooks is just its end.
 *
 * @param <H> the interface that declares the methods
 */
public record Filters<H>(List<H> hooks) {
  /**
   * One filter method, such as {@code Hooks::onForward}.
   *
   * @param <H> the interface that declares it
   * @param <T> what it filters
   */
  public interface Point<H, T> {
    void filter(H hooks, T value, Consumer<T> next);
  }

  /** Those of {@code hooks} that implement a protocol's own interface. */
  public static <H> Filters<H> of(List<Hooks> hooks, Class<H> type) {
    List<H> matching = new ArrayList<>();
    for (Hooks candidate : hooks) {
      if (type.isInstance(candidate)) {
        matching.add(type.cast(candidate));
      }
    }
    return new Filters<>(List.copyOf(matching));
  }

  /** The same hooks in the opposite order, which puts the attack last. */
  public Filters<H> reversed() {
    List<H> backwards = new ArrayList<>(hooks);
    Collections.reverse(backwards);
    return new Filters<>(backwards);
  }

  public <T> Consumer<T> chain(Point<H, T> point, Consumer<T> end) {
    Consumer<T> chain = end;
    for (int i = hooks.size() - 1; i >= 0; i--) {
      H link = hooks.get(i);
      Consumer<T> next = chain;
      chain = value -> point.filter(link, value, next);
    }
    return chain;
  }
}
