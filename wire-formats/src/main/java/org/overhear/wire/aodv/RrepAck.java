package org.overhear.wire.aodv;

/** Route Reply Acknowledgment, RFC 3561 §5.4: the type and one reserved byte. */
public record RrepAck(int reserved) implements AodvMessage {}
