package org.overhear.testbeds.conform.play;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.overhear.crypto.Hash;
import org.overhear.testbeds.input.Words;
import org.overhear.wire.Bytes;

/**
 * RFC 4822 authentication as the tester computes it. It shares nothing with the routers' own but
 * the hash functions, so that a fault in theirs cannot cancel out.
 *
 * @param hash null for keyed MD5
 */
record RipKey(int id, @Nullable Hash hash, Bytes secret) {
  static final String FIELD = "key";

  private static final Pattern FORM =
      Pattern.compile("(\\d{1,3}):(?:md5|sha-(1|256|384|512)):(.+)");
  private static final int MD5_LENGTH = 16;
  private static final int KEY_ID_OFFSET = 10;
  private static final int APAD = 0x878F_E1F3;

  static RipKey parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          Words.quote(text)
              + " is not ID:ALGORITHM:SECRET. Write one such as 1:sha-256:secret or 2:md5:secret.");
    }
    return new RipKey(
        Integer.parseInt(parts.group(1)),
        parts.group(2) == null ? null : Hash.valueOf("SHA_" + parts.group(2)),
        Bytes.copyOf(parts.group(3).getBytes(UTF_8)));
  }

  int digestLength() {
    return hash == null ? MD5_LENGTH : hash.length();
  }

  /** The message with the right digest in place of its last bytes. */
  Bytes sign(Bytes message) {
    Bytes signed = message.slice(0, Math.max(0, message.length() - digestLength()));
    return signed.concat(Bytes.copyOf(digest(signed)));
  }

  /** §2.4 and §2.5. */
  private byte[] digest(Bytes signed) {
    if (hash == null) {
      return Hash.keyedMd5(secret.toArray(), signed.toArray());
    }
    int length = hash.length();
    byte[] key = secret.length() > length ? hash.digest(secret.toArray()) : secret.toArray();
    Bytes padding =
        Bytes.build(
            length,
            out -> {
              while (out.writerIndex() < length) {
                out.writeInt(APAD);
              }
            });
    return hash.hmac(Arrays.copyOf(key, length), signed.concat(padding).toArray());
  }

  /** Why a message is not authentic under this key, if it is not. */
  Optional<String> fault(Sighting sighting) {
    Bytes message = Bytes.fromHex(sighting.field("", "hex").orElse(""));
    Optional<String> digest = sighting.field("", "digest");
    if (digest.isEmpty()) {
      return Optional.of("no digest, expected one under key " + id);
    }
    if (message.u8(KEY_ID_OFFSET) != id) {
      return Optional.of("key_id=" + message.u8(KEY_ID_OFFSET) + ", expected " + id);
    }
    Bytes right = sign(message);
    return right.equals(message)
        ? Optional.empty()
        : Optional.of(
            "digest="
                + digest.get()
                + ", expected "
                + right.slice(right.length() - digestLength()));
  }
}
