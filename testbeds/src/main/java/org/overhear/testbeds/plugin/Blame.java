package org.overhear.testbeds.plugin;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.overhear.core.actor.NodeFailure;

/**
 * Finds a plug-in in a stack trace by its class loader's name. That covers its timers and its
 * filters alike, and costs nothing until something is thrown.
 */
final class Blame {
  private static final int MAX_CAUSES = 16;
  private static final int MAX_FRAMES = 8;

  private Blame() {}

  static Optional<String> explain(Throwable thrown, List<Plugin> plugins) {
    List<Throwable> causes = causes(thrown);
    // The innermost plug-in is to blame: those further out only passed a packet on.
    for (int i = causes.size() - 1; i >= 0; i--) {
      for (StackTraceElement frame : causes.get(i).getStackTrace()) {
        List<Plugin> inFile = plugins.stream().filter(p -> isFrom(frame, p.type())).toList();
        if (!inFile.isEmpty()) {
          return Optional.of(report(inFile, causes, causes.get(i)));
        }
      }
    }
    return Optional.empty();
  }

  static String whileLoading(Throwable thrown, Class<?> type) {
    List<Throwable> causes = causes(thrown);
    Throwable root = causes.get(causes.size() - 1);
    return type.getName() + " failed to load: " + root + trace(frames(root, type));
  }

  /** A failure whose trace begins in a plug-in's method, though that has already returned. */
  static RuntimeException onMethod(String problem, Class<?> type, Method method) {
    RuntimeException failure = new IllegalStateException(problem);
    String loader = type.getClassLoader().getName();
    failure.setStackTrace(
        new StackTraceElement[] {
          new StackTraceElement(loader, null, null, type.getName(), method.getName(), null, -1)
        });
    return failure;
  }

  private static String report(List<Plugin> inFile, List<Throwable> causes, Throwable own) {
    Plugin first = inFile.get(0);
    List<StackTraceElement> frames = frames(own, first.type());
    String names =
        Stream.of(own.getStackTrace())
            .flatMap(frame -> inFile.stream().filter(plugin -> isWithin(frame, plugin.type())))
            .findFirst()
            .map(List::of)
            .orElse(inFile)
            .stream()
            .map(p -> '"' + p.name() + '"')
            .collect(Collectors.joining(" or "));
    String circumstances =
        causes.stream()
            .filter(NodeFailure.class::isInstance)
            .findFirst()
            .map(Throwable::getMessage)
            .orElse("outside a node: " + own);
    return first.file() + ": the plug-in " + names + " failed " + circumstances + trace(frames);
  }

  private static List<Throwable> causes(Throwable thrown) {
    List<Throwable> causes = new ArrayList<>();
    for (Throwable t = thrown; t != null && causes.size() < MAX_CAUSES; t = t.getCause()) {
      causes.add(t);
    }
    return causes;
  }

  /** The lines of the user's own code. */
  private static List<StackTraceElement> frames(Throwable thrown, Class<?> type) {
    return Stream.of(thrown.getStackTrace())
        .filter(frame -> isFrom(frame, type) && frame.getLineNumber() > 0)
        .distinct()
        .limit(MAX_FRAMES)
        .toList();
  }

  private static String trace(List<StackTraceElement> frames) {
    return frames.stream()
        .map(f -> "\n  in " + f.getMethodName() + ", " + f.getFileName() + ":" + f.getLineNumber())
        .collect(Collectors.joining());
  }

  private static boolean isFrom(StackTraceElement frame, Class<?> type) {
    return type.getClassLoader().getName().equals(frame.getClassLoaderName());
  }

  private static boolean isWithin(StackTraceElement frame, Class<?> type) {
    return (frame.getClassName() + "$").startsWith(type.getName() + "$");
  }
}
