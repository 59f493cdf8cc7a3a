package org.overhear.crypto;

/** A kind of key pair. Its signatures, public keys and wrapped session keys have fixed lengths. */
public enum SignatureScheme {
  ECDSA_P192("ecdsa-p192", 48, 25),
  ECDSA_P256("ecdsa-p256", 64, 33),
  ED25519("ed25519", 64, 32),
  RSA_1024("rsa-1024", 128, 128),
  RSA_2048("rsa-2048", 256, 256);

  private final String label;
  private final int signatureLength;
  private final int publicKeyLength;

  SignatureScheme(String label, int signatureLength, int publicKeyLength) {
    this.label = label;
    this.signatureLength = signatureLength;
    this.publicKeyLength = publicKeyLength;
  }

  /** Its name in a scenario. */
  public String label() {
    return label;
  }

  public int signatureLength() {
    return signatureLength;
  }

  /** Bytes in a public key, and in a wrapped session key. */
  public int publicKeyLength() {
    return publicKeyLength;
  }
}
