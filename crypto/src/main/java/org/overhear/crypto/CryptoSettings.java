package org.overhear.crypto;

/** A scenario's choice of signatures, and what cryptography costs in virtual time. */
public record CryptoSettings(SignatureScheme signature, Mode mode, CostTable costs) {
  public static final CryptoSettings DEFAULT =
      new CryptoSettings(SignatureScheme.ECDSA_P256, Mode.REAL, CostTable.DEFAULT);

  public CryptoSettings withSignature(SignatureScheme newSignature) {
    return new CryptoSettings(newSignature, mode, costs);
  }

  public CryptoSettings withMode(Mode newMode) {
    return new CryptoSettings(signature, newMode, costs);
  }
}
