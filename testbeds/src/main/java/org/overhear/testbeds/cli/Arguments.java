package org.overhear.testbeds.cli;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.overhear.testbeds.input.BadInput;
import org.overhear.testbeds.input.Quantity;
import org.overhear.testbeds.input.Words;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads the words of a command line as people type them, and says what is wrong with them. */
final class Arguments {
  private static final String USE_UTF_8 = "Use a UTF-8 locale, as with LC_ALL=C.UTF-8.";

  private Arguments() {}

  /** Java decodes arguments by the locale, and what that cannot spell is lost before we see it. */
  static void requireLegible(String[] args) {
    for (String word : args) {
      if (word.contains("\uFFFD")) {
        throw new BadInput(
            "overhear: the locale cannot spell " + Words.quote(word) + ". " + USE_UTF_8);
      }
    }
  }

  /**
   * Lets {@code --plugin FILE} stand before the command, and reads {@code help X} as {@code X
   * --help}.
   */
  static List<String> commandFirst(String[] args) {
    List<String> words = new ArrayList<>(List.of(args));
    if (!words.isEmpty() && words.get(0).equals("help")) {
      words.remove(0);
      words.add("--help");
    }
    int command = 0;
    while (command < words.size() && words.get(command).startsWith("--plugin")) {
      command += words.get(command).contains("=") ? 1 : 2;
    }
    if (command < words.size()) {
      Collections.rotate(words.subList(0, command + 1), 1);
    }
    return words;
  }

  static String misuse(ParameterException failure) {
    CommandLine command = failure.getCommandLine();
    String problem = String.valueOf(failure.getMessage());
    if (failure instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      if (word.startsWith("-")) {
        List<String> options =
            command.getCommandSpec().options().stream()
                .map(option -> option.longestName())
                .toList();
        problem = "unknown option " + Words.quote(word) + ". " + Words.suggest(word, options);
      } else if (command.getParent() == null) {
        problem =
            "unknown command "
                + Words.quote(word)
                + ". "
                + Words.suggest(word, command.getSubcommands().keySet());
      }
    }
    String name = command.getCommandSpec().qualifiedName();
    String stop = problem.endsWith(".") || problem.endsWith("?") ? "" : ".";
    return name + ": " + problem + stop + " See \"" + name + " --help\".";
  }

  static Duration duration(String text) {
    try {
      return Duration.ofNanos(Quantity.nanos(text));
    } catch (BadInput e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  static Path path(String text) {
    if (text.isEmpty()) {
      throw new TypeConversionException("the path is empty. Name one, or . for this folder.");
    }
    Path path;
    try {
      path = Path.of(text);
    } catch (InvalidPathException e) {
      throw new TypeConversionException(
          Words.quote(text) + " is not a path on this system: " + e.getReason());
    }
    // Java would look, and write, in a folder with the garbled name.
    if (!path.isAbsolute() && !new File(System.getProperty("user.dir")).isDirectory()) {
      throw new TypeConversionException(
          "the locale cannot spell the working directory's name. " + USE_UTF_8);
    }
    return path;
  }
}
