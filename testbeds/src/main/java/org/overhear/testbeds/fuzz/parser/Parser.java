package org.overhear.testbeds.fuzz.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.overhear.testbeds.fuzz.engine.Mutator;
import org.overhear.wire.Bytes;
import org.overhear.wire.capture.LinkType;
import org.overhear.wire.dissect.Families;

/** A parser, with what must hold of it for any bytes. */
public interface Parser {
  static List<Parser> all() {
    List<Parser> all = new ArrayList<>();
    Families.ALL.forEach(family -> all.add(new MessageParser(family)));
    all.add(new FrameParser("ethernet", LinkType.ETHERNET));
    all.add(new FrameParser("802.11", LinkType.WIFI));
    all.add(new FrameParser("radiotap", LinkType.RADIOTAP));
    all.add(new FrameParser("ppp", LinkType.PPP));
    all.add(new FrameParser("linux-cooked", LinkType.LINUX_COOKED));
    all.add(new CaptureParser());
    return all;
  }

  String name();

  List<Bytes> seeds(Mutator mutator);

  Supplier<Bytes> mutants(Bytes input, Mutator mutator);

  /**
   * Parses an input, and throws only if the parser has a fault.
   *
   * @return a hash of how the input was treated, but not of the values in it
   */
  int check(Bytes input);

  /** A capture file in which {@code decode} meets this input. */
  Bytes asCapture(Bytes input);
}
