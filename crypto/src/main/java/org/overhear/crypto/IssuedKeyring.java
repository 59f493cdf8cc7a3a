package org.overhear.crypto;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongConsumer;

/** One identity's view of the vault. What it charges never depends on the mode. */
final class IssuedKeyring implements Keyring {
  private static final int PEERS_REMEMBERED = 4096;

  private final Vault vault;
  private final Identity owner;
  private final Meter meter;
  private final LongConsumer spend;
  private final Map<Integer, byte[]> pairwiseKeys = new Recent<>(PEERS_REMEMBERED);
  private final Map<Integer, Suite.Session> outgoing = new Recent<>(PEERS_REMEMBERED);
  private final Map<ByteBuffer, Optional<byte[]>> incoming = new Recent<>(PEERS_REMEMBERED);

  IssuedKeyring(Vault vault, Identity owner, Meter meter, LongConsumer spend) {
    this.vault = vault;
    this.owner = owner;
    this.meter = meter;
    this.spend = spend;
  }

  @Override
  public int signatureLength() {
    return vault.scheme().signatureLength();
  }

  @Override
  public byte[] sign(byte[] message) {
    spend.accept(meter.sign());
    return vault.keyPair(owner).sign(message);
  }

  @Override
  public boolean verify(int signer, byte[] message, byte[] signature) {
    Identity identity = vault.identity(signer);
    return identity.certified()
        && verifyPresented(vault.keyPair(identity).publicKey(), message, signature);
  }

  @Override
  public byte[] publicKey() {
    return vault.keyPair(owner).publicKey().clone();
  }

  @Override
  public boolean verifyPresented(byte[] publicKey, byte[] message, byte[] signature) {
    spend.accept(meter.verify());
    return publicKey.length == vault.scheme().publicKeyLength()
        && signature.length == signatureLength()
        && vault.suite().verify(publicKey, message, signature);
  }

  @Override
  public byte[] hash(byte[] message) {
    spend.accept(meter.hashes(1));
    return vault.digest(message);
  }

  @Override
  public byte[] mac(Hash hash, int peer, byte[] message) {
    byte[] key =
        pairwiseKeys.computeIfAbsent(peer, name -> vault.pairwiseKey(owner, vault.identity(name)));
    return macWithKey(hash, key, message);
  }

  @Override
  public byte[] macWithKey(Hash hash, byte[] key, byte[] message) {
    spend.accept(meter.mac());
    return hash.hmac(key, message);
  }

  @Override
  public byte[] chainElement(String purpose, int length, int depth) {
    return vault.chain(owner, purpose, length).element(depth);
  }

  @Override
  public Optional<byte[]> chainAnchor(int member, String purpose, int length) {
    return Optional.of(vault.identity(member))
        .filter(Identity::certified)
        .map(identity -> vault.chain(identity, purpose, length).element(0));
  }

  @Override
  public byte[] chainStep(byte[] element, int steps) {
    spend.accept(meter.hashes(Math.max(steps, 0)));
    return HashChain.step(element, steps);
  }

  @Override
  public byte[] wrappedSessionKey(int recipient) {
    return session(recipient).wrapped().clone();
  }

  @Override
  public byte[] encrypt(int recipient, byte[] plaintext) {
    byte[] key = session(recipient).key();
    spend.accept(meter.cipher(plaintext.length));
    return vault.suite().encrypt(key, vault.nextNonce(), plaintext);
  }

  @Override
  public Optional<byte[]> decrypt(byte[] wrappedSessionKey, byte[] ciphertext) {
    if (wrappedSessionKey.length != vault.scheme().publicKeyLength()
        || ciphertext.length < CIPHER_OVERHEAD) {
      return Optional.empty();
    }
    Optional<byte[]> key =
        incoming.computeIfAbsent(ByteBuffer.wrap(wrappedSessionKey.clone()), this::unwrap);
    spend.accept(meter.cipher(ciphertext.length - CIPHER_OVERHEAD));
    return key.flatMap(found -> vault.suite().decrypt(found, ciphertext));
  }

  @SuppressWarnings("ByteBufferBackingArray") // It wraps a whole array.
  private Optional<byte[]> unwrap(ByteBuffer wrapped) {
    spend.accept(meter.sessionKey());
    return vault.keyPair(owner).unwrap(wrapped.array());
  }

  private Suite.Session session(int recipient) {
    return outgoing.computeIfAbsent(
        recipient,
        name -> {
          spend.accept(meter.sessionKey());
          return vault.session(owner, vault.identity(name));
        });
  }
}
