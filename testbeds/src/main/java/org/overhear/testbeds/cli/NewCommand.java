package org.overhear.testbeds.cli;

import com.google.auto.service.AutoService;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.overhear.testbeds.command.Subcommand;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.TextFile;
import org.overhear.testbeds.output.OutputFile;
import org.overhear.testbeds.output.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code overhear new}. */
@AutoService(Subcommand.class)
@Command(name = "new", description = "Write a commented scenario to start from.")
public final class NewCommand implements Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "Where to write it (default: standard output).")
  private @Nullable Path file;

  @Override
  public int run(Terminal terminal) {
    String starter = TextFile.resource(NewCommand.class, "starter.yaml");
    if (file == null) {
      terminal.out().print(starter);
      return DONE;
    }
    if (Files.isRegularFile(file)) {
      throw Place.of(file.toString())
          .bad("this file exists, and is left as it is. Choose another name.");
    }
    OutputFile.write(file, starter);
    terminal.out().println("Wrote " + file + ". Edit it, and give it to \"overhear run\".");
    return DONE;
  }
}
