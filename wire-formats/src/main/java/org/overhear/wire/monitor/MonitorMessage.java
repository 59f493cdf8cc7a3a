package org.overhear.wire.monitor;

/**
 * What travels directly in IP, as protocol {@link MonitorCodec#PROTOCOL}. In the drawings a number
 * is a length in bytes; {@code v} is a two-byte length and then that many bytes; {@code path} is a
 * one-byte count and then that many addresses; times are nanoseconds on the signer's clock.
 */
public sealed interface MonitorMessage
    permits Traced, Attestation, Receipt, Inquiry, Proof, Excuse {}
