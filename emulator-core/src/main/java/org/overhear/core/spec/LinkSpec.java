package org.overhear.core.spec;

import org.jspecify.annotations.Nullable;
import org.overhear.core.node.LinkProfile;

/** The link layer. An interface queue is full when either of its limits is reached. */
public record LinkSpec(
    LinkProfile profile, @Nullable Fading fading, int queuePackets, long queueBytes) {
  public static final int DEFAULT_QUEUE_PACKETS = 50;

  public static LinkSpec of(LinkProfile profile) {
    return new LinkSpec(profile, null, DEFAULT_QUEUE_PACKETS, Long.MAX_VALUE);
  }
}
