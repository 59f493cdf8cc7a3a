package org.overhear.testbeds.decode;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.math.BigDecimal;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.dissect.Dissection;

/** A format for decoded frames. Closing it flushes the writer and leaves that open. */
interface Lines extends Closeable, Flushable {
  void write(long number, long nanos, Dissection frame, Verdict verdict) throws IOException;

  @Override
  default void close() throws IOException {
    flush();
  }

  static String describe(MalformedPacket error) {
    return error.reason() + ", at offset " + error.offset();
  }

  static String seconds(long nanos) {
    return BigDecimal.valueOf(nanos, 9).toPlainString();
  }
}
