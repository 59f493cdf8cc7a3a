package org.overhear.core.mac;

/** What a card writes up its channel when it is done with a datagram. */
public record Completion(Command.Send send, Status status) {
  /** How it ended. */
  public enum Status {
    SENT,
    LINK_FAILED,
    QUEUE_FULL
  }
}
