package org.overhear.protocols.rip.defence.trusted;

import org.overhear.protocols.rip.defence.tree.TreeChecks;
import org.overhear.wire.rip.Sealed.Update;

/** What a trusted router makes of an update. */
public sealed interface Judgement {
  /** The neighbours may use it. */
  record Valid() implements Judgement {}

  /** Its origin lies. */
  record Invalid(String reason) implements Judgement {}

  /** It cannot tell yet, and gives no answer. The update will be submitted again. */
  record Open() implements Judgement {}

  /** The published check. */
  static Judgement byPathSums(Update update) {
    return TreeChecks.pathSums(update).<Judgement>map(Invalid::new).orElseGet(Valid::new);
  }
}
