package org.overhear.protocols.aodv;

import java.util.Arrays;
import org.overhear.wire.Address;

/**
 * Lifetimes that routes to neighbours have gained since they were last looked at.
 *
 * <p>Every copy of a flooded request renews the route to its sender, and in a large network that
 * entry is rarely in the processor's cache. Here the lifetimes lie side by side. The table {@link
 * #settle settles} an entry before anything reads or changes it.
 */
final class Renewals {
  static final int NO_SLOT = -1;

  private static final int MAX_SLOTS = 64;

  private int[] neighbours = {};
  private Route[] routes = {};

  /** Zero in a slot that has been settled. */
  private long[] lifetimes = {};

  private int count;

  /** Extends the route to a neighbour, if it is kept here and is still active. */
  boolean renew(Address neighbour, long now, long expiry) {
    int slot = slotOf(neighbour.bits());
    if (slot == NO_SLOT || now >= lifetimes[slot]) {
      return false;
    }
    lifetimes[slot] = Math.max(lifetimes[slot], expiry);
    return true;
  }

  /** Takes charge of a settled, active route of one hop, if there is room. */
  void keep(Route route, long now) {
    int slot = slotOf(route.destination.bits());
    if (slot == NO_SLOT) {
      slot = freeSlot(now);
    }
    if (slot != NO_SLOT) {
      neighbours[slot] = route.destination.bits();
      routes[slot] = route;
      lifetimes[slot] = route.lifetime;
      route.renewalSlot = slot;
    }
  }

  void settle(Route route) {
    if (route.renewalSlot != NO_SLOT) {
      route.keepUntil(lifetimes[route.renewalSlot]);
      lifetimes[route.renewalSlot] = 0;
      route.renewalSlot = NO_SLOT;
    }
  }

  private int slotOf(int neighbour) {
    for (int slot = 0; slot < count; slot++) {
      if (neighbours[slot] == neighbour) {
        return slot;
      }
    }
    return NO_SLOT;
  }

  private int freeSlot(long now) {
    for (int slot = 0; slot < count; slot++) {
      if (lifetimes[slot] <= now) {
        settle(routes[slot]);
        return slot;
      }
    }
    if (count == MAX_SLOTS) {
      return NO_SLOT;
    }
    if (count == routes.length) {
      int capacity = Math.max(16, 2 * count);
      neighbours = Arrays.copyOf(neighbours, capacity);
      routes = Arrays.copyOf(routes, capacity);
      lifetimes = Arrays.copyOf(lifetimes, capacity);
    }
    return count++;
  }
}
