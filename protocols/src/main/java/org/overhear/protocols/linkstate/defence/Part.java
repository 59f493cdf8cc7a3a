package org.overhear.protocols.linkstate.defence;

/** What a {@link Guard} can do. */
enum Part {
  SIGNED_HELLOS,
  ATTESTATIONS,
  REPLAY_CHECK,
  SIGNED_LINKS,
  WORSE_COST,
  HISTORY,
  ENCRYPTION,
  RECEIPTS,
  REPORTS,
  REROUTE,
  REACTIVE,

  /** Nodes whose keys were not exchanged beforehand may join. */
  OPEN_MEMBERSHIP,

  /** An excluded link, or a relay on probation, is used when there is no other way at all. */
  LAST_RESORT
}
