package org.overhear.crypto;

import java.util.Optional;
import org.bouncycastle.math.ec.rfc7748.X25519;
import org.bouncycastle.math.ec.rfc8032.Ed25519;

/** Ed25519, RFC 8032. Session keys come from ephemeral X25519, RFC 7748, with a second key. */
final class Edwards implements Algorithm {
  @Override
  public Suite.KeyPair keyPair(byte[] seed) {
    return new Pair(seed, Kdf.expand(seed, 0, X25519.SCALAR_SIZE));
  }

  @Override
  public Verifier verifier(byte[] publicKey) {
    Ed25519.PublicPoint point = Ed25519.validatePublicKeyPartialExport(publicKey, 0);
    if (point == null) {
      throw new IllegalArgumentException("not a point of the curve");
    }
    return (message, signature) -> Ed25519.verify(signature, 0, point, message, 0, message.length);
  }

  private static byte[] timesBase(byte[] scalar) {
    byte[] point = new byte[X25519.POINT_SIZE];
    X25519.generatePublicKey(scalar, 0, point, 0);
    return point;
  }

  private static byte[] agree(byte[] scalar, byte[] point, byte[] wrapped) {
    byte[] shared = new byte[X25519.POINT_SIZE];
    X25519.scalarMult(scalar, 0, point, 0, shared, 0);
    return Kdf.sessionKey(shared, wrapped);
  }

  static final class Pair implements Suite.KeyPair {
    private final byte[] signing;
    private final byte[] agreeing;
    private final byte[] publicKey = new byte[Ed25519.PUBLIC_KEY_SIZE];

    Pair(byte[] signing, byte[] agreeing) {
      this.signing = signing;
      this.agreeing = agreeing;
      Ed25519.generatePublicKey(signing, 0, publicKey, 0);
    }

    @Override
    public byte[] publicKey() {
      return publicKey;
    }

    @Override
    public byte[] sign(byte[] message) {
      byte[] signature = new byte[Ed25519.SIGNATURE_SIZE];
      Ed25519.sign(signing, 0, publicKey, 0, message, 0, message.length, signature, 0);
      return signature;
    }

    @Override
    public Suite.Session wrap(byte[] seed) {
      byte[] wrapped = timesBase(seed);
      return new Suite.Session(agree(seed, timesBase(agreeing), wrapped), wrapped);
    }

    @Override
    public Optional<byte[]> unwrap(byte[] wrapped) {
      return Optional.of(agree(agreeing, wrapped, wrapped));
    }
  }
}
