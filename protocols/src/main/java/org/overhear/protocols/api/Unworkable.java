package org.overhear.protocols.api;

/** A combination of settings that cannot work. The message gives the reason and the remedy. */
public final class Unworkable extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Unworkable(String reasonAndRemedy) {
    super(reasonAndRemedy);
  }
}
