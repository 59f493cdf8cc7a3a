package org.overhear.testbeds.cli;

import com.google.auto.service.AutoService;
import org.overhear.testbeds.command.Subcommand;
import org.overhear.testbeds.output.Terminal;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code overhear completion}. */
@AutoService(Subcommand.class)
@Command(
    name = "completion",
    description = "Print a script that completes commands in bash and zsh.",
    footer = "%nLoad it with: source <(overhear completion)")
public final class CompletionCommand implements Subcommand {
  private enum Shell {
    BASH,
    ZSH
  }

  @SuppressWarnings("unused") // One script serves both, but people name their shell by habit.
  @Parameters(arity = "0..1", paramLabel = "SHELL", description = "bash or zsh.")
  private Shell shell = Shell.BASH;

  @Override
  public int run(Terminal terminal) {
    terminal.out().print(AutoComplete.bash("overhear", new Commands().parser("")));
    return DONE;
  }
}
