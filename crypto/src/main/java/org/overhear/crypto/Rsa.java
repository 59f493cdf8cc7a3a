package org.overhear.crypto;

import static java.math.BigInteger.ONE;
import static org.bouncycastle.util.BigIntegers.asUnsignedByteArray;

import java.math.BigInteger;
import java.util.Optional;
import org.bouncycastle.crypto.CryptoException;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.params.RSAKeyParameters;
import org.bouncycastle.crypto.params.RSAPrivateCrtKeyParameters;
import org.bouncycastle.crypto.signers.RSADigestSigner;

/** PKCS #1 v1.5 signatures with SHA-256, RFC 8017 §8.2. Session keys use RSA-KEM, RFC 5990. */
final class Rsa implements Algorithm {
  private static final BigInteger EXPONENT = BigInteger.valueOf(65537);

  private final int length;

  /** Keys whose modulus has {@code length} bytes. */
  Rsa(int length) {
    this.length = length;
  }

  @Override
  public Suite.KeyPair keyPair(byte[] seed) {
    return keyPair(prime(Kdf.expand(seed, 0, length / 2)), prime(Kdf.expand(seed, 1, length / 2)));
  }

  Suite.KeyPair keyPair(BigInteger p, BigInteger q) {
    return new Pair(p, q);
  }

  @Override
  public Verifier verifier(byte[] publicKey) {
    RSADigestSigner rsa = new RSADigestSigner(new SHA256Digest());
    rsa.init(false, new RSAKeyParameters(false, new BigInteger(1, publicKey), EXPONENT));
    return (message, signature) -> {
      rsa.update(message, 0, message.length);
      return rsa.verifySignature(signature);
    };
  }

  /** The next usable prime. A library's own search could differ from one version to the next. */
  private static BigInteger prime(byte[] start) {
    start[0] |= (byte) 0xC0; // So that the product has its full length.
    BigInteger prime = new BigInteger(1, start).nextProbablePrime();
    while (prime.mod(EXPONENT).equals(ONE)) {
      prime = prime.nextProbablePrime();
    }
    return prime;
  }

  private final class Pair implements Suite.KeyPair {
    private final BigInteger modulus;
    private final BigInteger secret;
    private final byte[] publicKey;
    private final RSADigestSigner signer = new RSADigestSigner(new SHA256Digest());

    Pair(BigInteger p, BigInteger q) {
      modulus = p.multiply(q);
      secret = EXPONENT.modInverse(p.subtract(ONE).multiply(q.subtract(ONE)));
      publicKey = asUnsignedByteArray(length, modulus);
      BigInteger modP = secret.mod(p.subtract(ONE));
      BigInteger modQ = secret.mod(q.subtract(ONE));
      signer.init(
          true,
          new RSAPrivateCrtKeyParameters(
              modulus, EXPONENT, secret, p, q, modP, modQ, q.modInverse(p), true));
    }

    @Override
    public byte[] publicKey() {
      return publicKey;
    }

    @Override
    public byte[] sign(byte[] message) {
      signer.update(message, 0, message.length);
      try {
        return signer.generateSignature();
      } catch (CryptoException e) {
        throw new IllegalStateException("a SHA-256 digest always fits these keys", e);
      }
    }

    @Override
    public Suite.Session wrap(byte[] seed) {
      BigInteger shared = new BigInteger(1, Kdf.expand(seed, 0, length + 16)).mod(modulus);
      byte[] wrapped = asUnsignedByteArray(length, shared.modPow(EXPONENT, modulus));
      return new Suite.Session(sessionKey(shared, wrapped), wrapped);
    }

    @Override
    public Optional<byte[]> unwrap(byte[] wrapped) {
      return Optional.of(sessionKey(new BigInteger(1, wrapped).modPow(secret, modulus), wrapped));
    }

    private byte[] sessionKey(BigInteger shared, byte[] wrapped) {
      return Kdf.sessionKey(asUnsignedByteArray(length, shared), wrapped);
    }
  }
}
