package org.overhear.crypto;

import java.util.function.IntPredicate;
import java.util.function.LongConsumer;

/** Issues the keys of one run. They derive from its seed, each when it is first used. */
public final class KeyAuthority {
  private final Vault vault;
  private final Meter meter;

  /**
   * Starts with no key derived.
   *
   * @param certified which owners are members, whose public keys everybody knows
   */
  public KeyAuthority(CryptoSettings settings, long seed, IntPredicate certified) {
    vault = new Vault(settings, seed, certified);
    meter = new Meter(settings.costs());
  }

  /** An owner's keys. {@code spendNanos} is told how long each operation takes. */
  public Keyring keyring(int owner, LongConsumer spendNanos) {
    return new IssuedKeyring(vault, vault.identity(owner), meter, spendNanos);
  }

  /** Uncertified keys under any name. If that is a member's name, these are not that member's. */
  public Keyring invented(int name, LongConsumer spendNanos) {
    return new IssuedKeyring(vault, new Identity(name, false), meter, spendNanos);
  }

  public Usage usage() {
    return meter.usage();
  }

  /** How many of the verifications in {@link #usage} the host had to compute. */
  long distinctVerifications() {
    return vault.distinctVerifications();
  }
}
