package org.overhear.protocols.rip.defence.tree;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.rip.api.Publication;
import org.overhear.wire.Address;
import org.overhear.wire.rip.Sealed.Update;

/** A router that checks its neighbours' trees itself. */
final class CheckingReceiver extends TreeExchange {
  private final Function<Update, Optional<String>> check;
  private @Nullable Update latest;

  CheckingReceiver(Context context, Function<Update, Optional<String>> check) {
    super(context);
    this.check = check;
  }

  @Override
  protected void distribute(Publication publication) {
    latest = issue(publication);
    rip.neighbours().forEach(this::repeat);
  }

  @Override
  protected void repeat(Address neighbour) {
    if (latest != null) {
      tell(neighbour, latest);
    }
  }

  @Override
  protected void offered(Update update) {
    Optional<String> fault = check.apply(update);
    TreeChecks.report(node, update, fault);
    if (fault.isEmpty()) {
      forest.accept(update);
    }
  }
}
