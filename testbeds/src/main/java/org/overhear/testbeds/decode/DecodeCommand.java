package org.overhear.testbeds.decode;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.overhear.testbeds.command.JsonOption;
import org.overhear.testbeds.command.Subcommand;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.output.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Opens a capture for the {@link Decoder}. */
@AutoService(Subcommand.class)
@Command(name = "decode", description = "Print the type and fields of each frame in a capture.")
public final class DecodeCommand implements Subcommand {

  @Parameters(
      paramLabel = "CAPTURE",
      description = "A pcap or pcapng file, gzipped or not, or - for standard input.")
  private Path capture = Path.of("");

  @Option(
      names = "--key",
      paramLabel = "ID:SECRET",
      description = "Check RIP and OSPF authentication with this key. May be repeated.")
  private List<String> keys = new ArrayList<>();

  @Mixin private final JsonOption json = new JsonOption();

  @Override
  public int run(Terminal terminal) throws IOException {
    Decoder decoder = new Decoder(keys, json.wanted(), terminal.out());
    Place place = Place.of(capture.toString());
    try (InputStream file = open(place)) {
      decoder.decode(file, place);
    }
    return DONE;
  }

  private InputStream open(Place place) {
    if (Files.isDirectory(capture)) {
      throw place.bad("this is a folder. Name a capture in it.");
    }
    try {
      return capture.toString().equals("-") ? System.in : Files.newInputStream(capture);
    } catch (IOException e) {
      throw Decoder.unreadable(place, e);
    }
  }
}
