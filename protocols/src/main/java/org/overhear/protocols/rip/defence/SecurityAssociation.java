package org.overhear.protocols.rip.defence;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.overhear.crypto.Hash;
import org.overhear.crypto.Keyring;
import org.overhear.protocols.api.Unworkable;
import org.overhear.wire.Bytes;
import org.overhear.wire.rip.Authentication;
import org.overhear.wire.rip.RipCodec;
import org.overhear.wire.rip.RipMessage;

/**
 * A key with its algorithm and its lifetime in nanoseconds, RFC 4822 §2.2.
 *
 * @param hash the HMAC's hash function, or null for keyed MD5
 */
record SecurityAssociation(int id, @Nullable Hash hash, Bytes key, long start, long stop) {
  static final List<String> ALGORITHMS = List.of("md5", "sha-1", "sha-256", "sha-384", "sha-512");
  private static final int MD5_LENGTH = 16;
  private static final Pattern WRITTEN =
      Pattern.compile("(\\d{1,3}):([^:]+):([^:]+)(?::(\\d{1,9})s(?::(\\d{1,9})s)?)?");

  /** One that is valid for ever. §2.5: a key longer than the digest is hashed first. */
  static SecurityAssociation of(int id, String algorithm, byte[] secret) {
    Hash hash =
        algorithm.equals("md5")
            ? null
            : Hash.valueOf(algorithm.toUpperCase(Locale.ROOT).replace('-', '_'));
    if (hash == null && secret.length > MD5_LENGTH) {
      throw new Unworkable("an md5 secret has at most 16 bytes. Shorten it, or use sha-256.");
    }
    byte[] key = hash != null && secret.length > hash.length() ? hash.digest(secret) : secret;
    return new SecurityAssociation(id, hash, Bytes.copyOf(key), 0, Long.MAX_VALUE);
  }

  /** Reads {@code ID:ALGORITHM:SECRET[:START[:STOP]]}. */
  static SecurityAssociation parse(String text) {
    Matcher parts = WRITTEN.matcher(text.strip());
    if (!parts.matches()
        || Integer.parseInt(parts.group(1)) > 255
        || !ALGORITHMS.contains(parts.group(2))) {
      throw new Unworkable(
          "\""
              + text
              + "\" is not a key. Write ID:ALGORITHM:SECRET[:START[:STOP]], such as 1:sha-256:secret:0s:600s, with an id up to 255 and one of "
              + ALGORITHMS
              + ".");
    }
    long start = nanos(parts.group(4), 0);
    long stop = nanos(parts.group(5), Long.MAX_VALUE);
    if (stop <= start) {
      throw new Unworkable("key " + parts.group(1) + " stops before it starts. Give a later stop.");
    }
    SecurityAssociation key =
        of(
            Integer.parseInt(parts.group(1)),
            parts.group(2),
            parts.group(3).getBytes(StandardCharsets.UTF_8));
    return new SecurityAssociation(key.id, key.hash, key.key, start, stop);
  }

  private static long nanos(@Nullable String seconds, long fallback) {
    return seconds == null ? fallback : Duration.ofSeconds(Long.parseLong(seconds)).toNanos();
  }

  boolean isLive(long now) {
    return start <= now && now < stop;
  }

  int digestLength() {
    return hash == null ? MD5_LENGTH : hash.length();
  }

  /** §2.3.1. */
  RipMessage seal(RipMessage message, long sequence, Keyring processor) {
    Authentication.Digest blank =
        new Authentication.Digest(id, sequence, Authentication.Digest.apad(digestLength()));
    return message.withAuthentication(
        blank.withDigest(digest(message.withAuthentication(blank), processor)));
  }

  /** §2.4 and §2.5, for a message that has a digest or its place. */
  Bytes digest(RipMessage message, Keyring processor) {
    if (hash == null) {
      byte[] input = RipCodec.digestInput(message, Bytes.EMPTY).toArray();
      return Bytes.copyOf(Hash.keyedMd5(key.toArray(), input));
    }
    Bytes input = RipCodec.digestInput(message, Authentication.Digest.apad(hash.length()));
    return Bytes.copyOf(processor.macWithKey(hash, key.toArray(), input.toArray()));
  }
}
