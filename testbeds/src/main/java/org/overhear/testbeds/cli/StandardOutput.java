package org.overhear.testbeds.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.overhear.testbeds.input.BadInput;

/**
 * Standard output that stops the command at a closed pipe or a full disk. {@code System.out} hides
 * both.
 */
final class StandardOutput extends OutputStream {
  private final OutputStream out = new FileOutputStream(FileDescriptor.out);
  private boolean failed;

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    if (failed) {
      return;
    }
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      failed = true;
      throw new BadInput(
          "overhear: cannot write to standard output ("
              + BadInput.reason(e)
              + "), so the output is cut short.");
    }
  }
}
