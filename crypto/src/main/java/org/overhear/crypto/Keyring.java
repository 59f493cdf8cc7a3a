package org.overhear.crypto;

import java.util.Optional;

/**
 * One node's secrets and every member's public key. A node is identified by its address's bits.
 * Operations take virtual time on the node's processor. Malformed input fails a check and never
 * throws.
 */
public interface Keyring {
  /** Bytes in an element of a hash chain. */
  int CHAIN_ELEMENT_LENGTH = 16;

  /** Bytes that {@link #encrypt} adds: an 8-byte counter and a 16-byte tag. */
  int CIPHER_OVERHEAD = 24;

  int signatureLength();

  byte[] sign(byte[] message);

  /** Whether a member made this signature. False for anyone whose key was not certified. */
  boolean verify(int signer, byte[] message, byte[] signature);

  /** This node's public key, to show to those who do not know it. All have the same length. */
  byte[] publicKey();

  /** Whether the holder of this key made the signature. It says nothing of who that is. */
  boolean verifyPresented(byte[] publicKey, byte[] message, byte[] signature);

  /** SHA-256. */
  byte[] hash(byte[] message);

  /** The HMAC under the key that this node and one peer share, if both are members. */
  byte[] mac(Hash hash, int peer, byte[] message);

  /** The HMAC under a key that the caller holds. */
  byte[] macWithKey(Hash hash, byte[] key, byte[] message);

  /**
   * The element of this node's own chain that gives the anchor after {@code depth} steps. Chains
   * are computed beforehand, so this takes no time.
   *
   * @param purpose names the chain, together with its length
   * @param depth from 0, the anchor, to {@code length}
   */
  byte[] chainElement(String purpose, int length, int depth);

  /** The anchor of a member's chain, which everybody knows beforehand. */
  Optional<byte[]> chainAnchor(int owner, String purpose, int length);

  /** Hashes an element this many times, towards its anchor. */
  byte[] chainStep(byte[] element, int steps);

  /**
   * This node's session key for a member, in a form that only that member can open. It is set up on
   * first use and then stays the same. All have the same length.
   */
  byte[] wrappedSessionKey(int recipient);

  /** Encrypts under the session key for a member. Anyone can do so: sign to prove who did. */
  byte[] encrypt(int recipient, byte[] plaintext);

  /** The plaintext, if it was encrypted for this node under that key and is unaltered. */
  Optional<byte[]> decrypt(byte[] wrappedSessionKey, byte[] ciphertext);
}
