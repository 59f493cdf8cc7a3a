package org.overhear.testbeds.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.overhear.protocols.api.Unworkable;
import org.overhear.testbeds.command.Subcommand;
import org.overhear.testbeds.input.BadInput;
import org.overhear.testbeds.output.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The command line. Every way of ending becomes one message and an exit status here. */
public final class Main {
  /** EX_SOFTWARE of sysexits.h: a fault in overhear or in a plug-in. */
  private static final int DEFECT = 70;

  private static final int INTERRUPTED = 130;

  private Main() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    // Spares picocli from loading converters that no command uses.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    // Frames are unpooled and never wait in a channel, so Netty need not track or weigh them.
    System.setProperty("io.netty.leakDetection.level", "disabled");
    System.setProperty("io.netty.buffer.checkAccessible", "false");
    System.setProperty("io.netty.transport.outboundBufferEntrySizeOverhead", "0");
    System.setOut(System.err); // So that a plug-in's println cannot spoil --json.
    PrintWriter err = new PrintWriter(System.err, true, UTF_8);
    Thread farewell =
        new Thread(() -> err.println("\noverhear: interrupted. Earlier results are intact."));
    Runtime.getRuntime().addShutdownHook(farewell);
    int status;
    try {
      status =
          run(
              new Terminal(new PrintWriter(new StandardOutput(), true, UTF_8), err, isWatched()),
              args);
    } finally {
      withdraw(farewell);
    }
    System.exit(status);
  }

  private static boolean withdraw(Thread hook) {
    try {
      return Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyShuttingDown) {
      return false;
    }
  }

  /** Runs one command and returns its exit status. */
  public static int run(Terminal terminal, String... args) {
    PrintWriter err = terminal.err();
    try {
      try {
        Arguments.requireLegible(args);
        return dispatch(terminal, Arguments.commandFirst(args));
      } finally {
        terminal.out().flush();
      }
    } catch (ParameterException e) {
      err.println(Arguments.misuse(e));
    } catch (BadInput | Unworkable e) {
      err.println(e.getMessage());
    } catch (IOException | UncheckedIOException e) {
      err.println(
          "overhear: " + e.getMessage() + ". Check the path, its permissions and the free space.");
    } catch (OutOfMemoryError e) {
      err.println(
          "overhear: out of memory. Give Java more, as with JAVA_TOOL_OPTIONS=-Xmx8g, or make the scenario smaller.");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return INTERRUPTED;
    } catch (RuntimeException e) {
      err.println(
          "overhear: a defect in overhear or a plug-in stopped the command. Report it with this trace:");
      e.printStackTrace(err);
      return DEFECT;
    } finally {
      err.flush();
    }
    return Subcommand.BAD_INPUT;
  }

  private static int dispatch(Terminal terminal, List<String> args)
      throws IOException, InterruptedException {
    CommandLine parser = new Commands().parser(args.isEmpty() ? "" : args.get(0));
    ParseResult parsed =
        parser.setOut(terminal.out()).setErr(terminal.err()).parseArgs(args.toArray(String[]::new));
    if (CommandLine.printHelpIfRequested(parsed)) {
      return Subcommand.DONE;
    }
    if (!parsed.hasSubcommand()) {
      parser.usage(terminal.err());
      return Subcommand.BAD_INPUT;
    }
    CommandSpec command = parsed.subcommand().commandSpec();
    try {
      return ((Subcommand) command.userObject()).run(terminal);
    } catch (BadInput | OutOfMemoryError e) {
      throw e;
    } catch (RuntimeException | Error e) {
      Optional<String> blame =
          Commands.pluginOption(command).flatMap(plugins -> plugins.explain(e));
      if (blame.isPresent()) {
        throw new BadInput(blame.get());
      }
      throw e;
    }
  }

  /**
   * Whether standard error is a terminal. Java itself can only tell for input and output together.
   */
  @SuppressWarnings("SystemConsoleNull") // Only Java 22 to 24 have a console without a terminal.
  private static boolean isWatched() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return System.console() != null;
    }
  }
}
