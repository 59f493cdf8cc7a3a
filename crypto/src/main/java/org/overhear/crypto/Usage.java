package org.overhear.crypto;

/** What all nodes together have asked of their keys, and the virtual time that it took. */
public record Usage(long signs, long verifies, long macs, long busyNanos) {}
