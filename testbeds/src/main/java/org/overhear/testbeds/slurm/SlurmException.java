package org.overhear.testbeds.slurm;

/** Slurm is missing, or refused a request. The message is for the user. */
public final class SlurmException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  SlurmException(String message) {
    super(message);
  }
}
