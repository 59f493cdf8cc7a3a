package org.overhear.protocols.rip.defence.trusted;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.overhear.core.node.Node;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.rip.api.RipContext;
import org.overhear.protocols.rip.defence.tree.Seals;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.rip.Sealed;
import org.overhear.wire.rip.Sealed.Hello;
import org.overhear.wire.rip.Sealed.Submission;
import org.overhear.wire.rip.Sealed.Update;
import org.overhear.wire.rip.TreeEntry;

/** Shows a router's latest update to its neighbours, and submits it until they have the verdict. */
final class OwnUpdates {
  /** Reminders that arrive this close together are served by one submission. */
  private static final Duration GATHERING = Duration.ofMillis(500);

  private final Node node;
  private final RipContext rip;
  private final Rules.Method method;
  private final Seals seals;
  private final TrustPaths paths;
  private final TrustPost post;
  private final BiConsumer<Address, Sealed.Body> tell;
  private final boolean trusted;
  private final Set<Address> reminding = new TreeSet<>();
  private @Nullable Update shown;
  private @Nullable Update submitted;
  private int resubmissions;

  OwnUpdates(
      Context context,
      Rules.Method method,
      Seals seals,
      TrustPaths paths,
      TrustPost post,
      BiConsumer<Address, Sealed.Body> tell) {
    this.method = method;
    this.seals = seals;
    this.paths = paths;
    this.post = post;
    this.tell = tell;
    node = context.node();
    rip = RipContext.of(context);
    trusted = paths.isTrusted(node.address());
  }

  void distribute(Update update, List<TreeEntry> forTrustedRouter) {
    shown = method == Rules.Method.NEIGHBOURS_SUBMIT && !trusted ? vouchedFor(update) : update;
    submitted = new Update(update.origin(), update.number(), Bytes.EMPTY, forTrustedRouter);
    resubmissions = 0;
    reminding.clear();
    rip.neighbours().forEach(this::repeat);
    if (method != Rules.Method.NEIGHBOURS_SUBMIT) {
      // Nobody waits to hear of a trusted router's tree, but it tells of that router's links.
      post.sendUp(new Submission(trusted ? List.of() : rip.neighbours(), submitted), 0);
    }
  }

  private Update vouchedFor(Update update) {
    Bytes voucher = seals.mac(paths.preferred(), seals.digest(update));
    return new Update(update.origin(), update.number(), voucher, update.entries());
  }

  void repeat(Address neighbour) {
    if (shown != null) {
      boolean relayed = method == Rules.Method.TRUSTED_ROUTER_RELAYS && !trusted;
      tell.accept(neighbour, relayed ? new Hello(Hello.Purpose.NOTICE, shown.number()) : shown);
    }
  }

  void reminded(Address neighbour, long number) {
    if (shown != null && number != shown.number()) {
      repeat(neighbour);
    }
    if (reminding.isEmpty()) {
      node.after(GATHERING, this::resubmit);
    }
    reminding.add(neighbour);
  }

  private void resubmit() {
    if (submitted != null && !reminding.isEmpty()) {
      post.sendUp(new Submission(List.copyOf(reminding), submitted), ++resubmissions);
    }
    reminding.clear();
  }
}
