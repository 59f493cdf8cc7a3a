package org.overhear.testbeds.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Something that the user must put right. A command prints its message and ends with status 2. */
public final class BadInput extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public BadInput(String problemAndRemedy) {
    super(problemAndRemedy);
  }

  public BadInput(Place place, String problemAndRemedy) {
    super(place + ": " + problemAndRemedy);
  }

  /** Why the operating system refused, without the path that the caller names itself. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    String reason = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
    return Objects.requireNonNullElse(reason, "input or output failed");
  }
}
