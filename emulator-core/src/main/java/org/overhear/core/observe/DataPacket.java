package org.overhear.core.observe;

/** Packet number {@code sequence}, counted from 0, of the flow at index {@code flow}. */
public record DataPacket(int flow, long sequence, long sentAt) {}
