package org.overhear.core.observe;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.overhear.core.mac.Frame;
import org.overhear.core.node.LinkProfile;
import org.overhear.wire.capture.PcapWriter;

/** Streams each transmission, once, into a pcap file. The caller buffers and closes the stream. */
public final class Capture implements Observer {
  private final PcapWriter pcap;

  public Capture(OutputStream out, LinkProfile link) throws IOException {
    pcap = link.mac() == LinkProfile.Mac.WIRED ? PcapWriter.ethernet(out) : PcapWriter.radio(out);
  }

  @Override
  public void transmitted(long time, int node, Frame frame, double bitsPerSecond) {
    try {
      pcap.write(time, frame.bytes(), bitsPerSecond);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
