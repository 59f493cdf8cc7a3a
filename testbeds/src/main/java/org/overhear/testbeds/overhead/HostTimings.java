package org.overhear.testbeds.overhead;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import org.overhear.crypto.CryptoSettings;
import org.overhear.crypto.Hash;
import org.overhear.crypto.KeyAuthority;
import org.overhear.crypto.Keyring;
import org.overhear.crypto.SignatureScheme;

/**
 * What real cryptography takes on this host, in microseconds: each is the median of a batch of
 * calls.
 */
record HostTimings(
    SignatureScheme signature, double sign, double verify, double mac, double hash, double cipher) {
  private static final int MESSAGE_LENGTH = 64;
  private static final int CIPHER_LENGTH = 1000;
  private static final int SYMMETRIC_CALLS = 30_000;
  private static final int MOST_SIGNATURES = 8000;
  private static final int BATCHES = 20;
  private static final long MOST_NANOS = 1_500_000_000L;

  static HostTimings measure(SignatureScheme signature) {
    Keyring keys =
        new KeyAuthority(CryptoSettings.DEFAULT.withSignature(signature), 1, owner -> true)
            .keyring(1, nanos -> {});
    // Every message differs, because a keyring remembers what it has verified.
    Random random = new Random(1);
    byte[][] messages = new byte[MOST_SIGNATURES][MESSAGE_LENGTH];
    Arrays.stream(messages).forEach(random::nextBytes);
    byte[] plaintext = new byte[CIPHER_LENGTH];
    byte[] key = keys.publicKey();
    List<byte[]> signatures = new ArrayList<>();
    double sign =
        median(MOST_SIGNATURES, MOST_NANOS, call -> signatures.add(keys.sign(messages[call])));
    double verify =
        median(
            signatures.size(),
            Long.MAX_VALUE,
            call -> {
              if (!keys.verifyPresented(key, messages[call], signatures.get(call))) {
                throw new IllegalStateException(signature.label() + " rejected its own signature");
              }
            });
    return new HostTimings(
        signature,
        sign,
        verify,
        median(
            SYMMETRIC_CALLS,
            MOST_NANOS,
            call -> keys.mac(Hash.SHA_256, 2, messages[call % MOST_SIGNATURES])),
        median(SYMMETRIC_CALLS, MOST_NANOS, call -> keys.hash(messages[call % MOST_SIGNATURES])),
        median(SYMMETRIC_CALLS, MOST_NANOS, call -> keys.encrypt(2, plaintext)));
  }

  /**
   * Times calls until either limit is reached. The fastest batch is the one least disturbed by the
   * compiler and by other work.
   */
  private static double median(int mostCalls, long mostNanos, IntConsumer operation) {
    long[] nanos = new long[mostCalls];
    int calls = 0;
    for (long spent = 0; calls < mostCalls && spent < mostNanos; calls++) {
      long start = System.nanoTime();
      operation.accept(calls);
      nanos[calls] = System.nanoTime() - start;
      spent += nanos[calls];
    }
    int batch = Math.max(1, calls / BATCHES);
    long fastest = Long.MAX_VALUE;
    for (int first = 0; first + batch <= calls; first += batch) {
      Arrays.sort(nanos, first, first + batch);
      fastest = Math.min(fastest, nanos[first + batch / 2]);
    }
    return fastest / 1e3;
  }
}
