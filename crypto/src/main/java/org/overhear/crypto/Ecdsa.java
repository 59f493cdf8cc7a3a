package org.overhear.crypto;

import java.math.BigInteger;
import java.util.Optional;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.ec.CustomNamedCurves;
import org.bouncycastle.crypto.params.ECDomainParameters;
import org.bouncycastle.crypto.params.ECPrivateKeyParameters;
import org.bouncycastle.crypto.params.ECPublicKeyParameters;
import org.bouncycastle.crypto.signers.ECDSASigner;
import org.bouncycastle.crypto.signers.HMacDSAKCalculator;
import org.bouncycastle.crypto.signers.PlainDSAEncoding;
import org.bouncycastle.math.ec.ECPoint;
import org.bouncycastle.math.ec.FixedPointCombMultiplier;

/** ECDSA with SHA-256 and the nonces of RFC 6979. Session keys come from ephemeral ECDH. */
final class Ecdsa implements Algorithm {
  private final ECDomainParameters domain;

  Ecdsa(String curve) {
    domain = new ECDomainParameters(CustomNamedCurves.getByName(curve));
  }

  @Override
  public Suite.KeyPair keyPair(byte[] seed) {
    return keyPair(scalar(seed));
  }

  Suite.KeyPair keyPair(BigInteger secret) {
    return new Pair(secret);
  }

  @Override
  public Verifier verifier(byte[] publicKey) {
    ECDSASigner ecdsa = new ECDSASigner();
    ecdsa.init(false, new ECPublicKeyParameters(domain.getCurve().decodePoint(publicKey), domain));
    return (message, signature) -> {
      int half = signature.length / 2;
      return ecdsa.verifySignature(
          Hash.SHA_256.digest(message),
          new BigInteger(1, signature, 0, half),
          new BigInteger(1, signature, half, half));
    };
  }

  private BigInteger scalar(byte[] seed) {
    BigInteger wide = new BigInteger(1, Kdf.expand(seed, 0, 48));
    return wide.mod(domain.getN().subtract(BigInteger.ONE)).add(BigInteger.ONE);
  }

  private ECPoint timesGenerator(BigInteger scalar) {
    return new FixedPointCombMultiplier().multiply(domain.getG(), scalar).normalize();
  }

  private static byte[] agree(BigInteger scalar, ECPoint point, byte[] wrapped) {
    return Kdf.sessionKey(point.multiply(scalar).normalize().getXCoord().getEncoded(), wrapped);
  }

  private final class Pair implements Suite.KeyPair {
    private final BigInteger secret;
    private final ECPoint point;
    private final byte[] publicKey;
    private final ECDSASigner signer = new ECDSASigner(new HMacDSAKCalculator(new SHA256Digest()));

    Pair(BigInteger secret) {
      this.secret = secret;
      point = timesGenerator(secret);
      publicKey = point.getEncoded(true);
      signer.init(true, new ECPrivateKeyParameters(secret, domain));
    }

    @Override
    public byte[] publicKey() {
      return publicKey;
    }

    @Override
    public byte[] sign(byte[] message) {
      BigInteger[] pair = signer.generateSignature(Hash.SHA_256.digest(message));
      return PlainDSAEncoding.INSTANCE.encode(domain.getN(), pair[0], pair[1]);
    }

    @Override
    public Suite.Session wrap(byte[] seed) {
      BigInteger ephemeral = scalar(seed);
      byte[] wrapped = timesGenerator(ephemeral).getEncoded(true);
      return new Suite.Session(agree(ephemeral, point, wrapped), wrapped);
    }

    @Override
    public Optional<byte[]> unwrap(byte[] wrapped) {
      try {
        return Optional.of(agree(secret, domain.getCurve().decodePoint(wrapped), wrapped));
      } catch (IllegalArgumentException notOnTheCurve) {
        return Optional.empty();
      }
    }
  }
}
