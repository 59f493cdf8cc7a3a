package org.overhear.testbeds.decode;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.overhear.crypto.Hash;
import org.overhear.testbeds.input.Place;
import org.overhear.wire.Bytes;
import org.overhear.wire.dissect.Dissection;
import org.overhear.wire.dissect.Family;
import org.overhear.wire.layout.Field;
import org.overhear.wire.rip.Authentication;

/**
 * Checks passwords and digests as a router with the user's keys would. RIP (RFC 4822) and OSPF (RFC
 * 2328 appendix D, RFC 5709) both digest all of the message that comes before the digest.
 */
final class Authenticator {
  private static final Pattern KEY = Pattern.compile("(\\d{1,3}):(.+)", Pattern.DOTALL);
  private static final List<String> FAMILIES = List.of("rip", "ospf");
  private static final int MD5_LENGTH = 16;

  private final Map<Long, byte[]> secrets = new TreeMap<>();

  Authenticator(List<String> keys) {
    for (String key : keys) {
      Matcher parts = KEY.matcher(key);
      if (!parts.matches() || Integer.parseInt(parts.group(1)) > 255) {
        throw Place.of("--key")
            .bad("write ID:SECRET with an id from 0 to 255, as in --key 1:my-secret.");
      }
      if (secrets.put(Long.parseLong(parts.group(1)), parts.group(2).getBytes(UTF_8)) != null) {
        throw Place.of("--key").bad("id " + parts.group(1) + " has two secrets. Give it one.");
      }
    }
  }

  Verdict check(Dissection frame) {
    if (secrets.isEmpty() || !FAMILIES.contains(frame.family().map(Family::name).orElse(""))) {
      return Verdict.UNCHECKED;
    }
    if (frame.error().isPresent()) {
      return Verdict.MALFORMED;
    }
    long keyId = -1;
    for (Field field : frame.messageFields()) {
      if (field.name().equals("password")) {
        return checkPassword(field.bytes().toArray());
      } else if (field.name().equals("key_id")) {
        keyId = field.number();
      } else if (field.name().equals("digest")) {
        byte[] secret = secrets.get(keyId);
        Bytes covered = field.source().slice(frame.messageFields().get(0).offset(), field.offset());
        return secret == null
            ? Verdict.UNKNOWN_KEY
            : checkDigest(covered, field.bytes().toArray(), secret);
      }
    }
    return Verdict.UNAUTHENTICATED;
  }

  private Verdict checkPassword(byte[] password) {
    return secrets.values().stream()
            .anyMatch(secret -> Arrays.equals(password, Arrays.copyOf(secret, password.length)))
        ? Verdict.AUTHENTIC
        : Verdict.WRONG_PASSWORD;
  }

  /** A message does not name its algorithm, but each has a digest of another length. */
  private static Verdict checkDigest(Bytes covered, byte[] digest, byte[] secret) {
    if (digest.length == MD5_LENGTH) {
      return verdict(MessageDigest.isEqual(digest, Hash.keyedMd5(secret, covered.toArray())));
    }
    for (Hash hash : Hash.values()) {
      if (hash.length() == digest.length) {
        byte[] input = covered.concat(Authentication.Digest.apad(digest.length)).toArray();
        // The RFCs hash a key that is longer than a digest. BIRD leaves that to HMAC itself.
        return verdict(
            MessageDigest.isEqual(digest, hash.hmac(secret, input))
                || (secret.length > digest.length
                    && MessageDigest.isEqual(digest, hash.hmac(hash.digest(secret), input))));
      }
    }
    return Verdict.UNKNOWN_ALGORITHM;
  }

  private static Verdict verdict(boolean authentic) {
    return authentic ? Verdict.AUTHENTIC : Verdict.WRONG_DIGEST;
  }
}
