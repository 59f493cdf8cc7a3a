package org.overhear.testbeds.fuzz.parser;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.overhear.testbeds.fuzz.engine.Mutator;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.capture.CaptureReader;
import org.overhear.wire.capture.CapturedFrame;
import org.overhear.wire.capture.LinkType;
import org.overhear.wire.capture.MalformedCapture;
import org.overhear.wire.dissect.Dissector;
import org.overhear.wire.dissect.Families;
import org.overhear.wire.dissect.Family;
import org.overhear.wire.ip.Fragments;

/** Whole pcap and pcapng files, with the reassembly of the fragments in them. */
record CaptureParser() implements Parser {
  private static final int TINY_MTU = 44;

  @Override
  public String name() {
    return "captures";
  }

  @Override
  public List<Bytes> seeds(Mutator mutator) {
    Family family = Families.ALL.get(0);
    Packet packet = new MessageParser(family).datagram(mutator.specimens(family).get(0));
    List<Bytes> files = new ArrayList<>();
    for (int linkType : new int[] {LinkType.ETHERNET, LinkType.RADIOTAP}) {
      FrameParser link = new FrameParser("", linkType);
      List<Bytes> frames = Fragments.split(packet, TINY_MTU).stream().map(link::frame).toList();
      for (boolean bigEndian : new boolean[] {false, true}) {
        files.add(Captures.pcap(linkType, bigEndian, frames));
        files.add(Captures.pcapng(linkType, bigEndian, frames));
      }
    }
    return files;
  }

  @Override
  public Supplier<Bytes> mutants(Bytes file, Mutator mutator) {
    return mutator.mutants(file, List.of());
  }

  @Override
  public int check(Bytes file) {
    int last = 0;
    try {
      CaptureReader reader = CaptureReader.open(new ByteArrayInputStream(file.toArray()));
      Dissector dissector = new Dissector();
      for (CapturedFrame frame = reader.next(); frame != null; frame = reader.next()) {
        last = Promises.check(dissector.dissect(frame), frame.bytes().length());
      }
      return last + reader.getClass().getName().hashCode();
    } catch (MalformedCapture fault) {
      return Promises.check(String.valueOf(fault.getMessage()), fault.offset(), file.length());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Bytes asCapture(Bytes file) {
    return file;
  }
}
