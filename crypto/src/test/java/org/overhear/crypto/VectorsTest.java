package org.overhear.crypto;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Base64;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each primitive against published values. */
class VectorsTest {
  @Test
  void ecdsaP192MatchesRfc6979A23() {
    Ecdsa ecdsa = new Ecdsa("secp192r1");
    Suite.KeyPair pair =
        ecdsa.keyPair(new BigInteger("6FAB034934E4C0FC9AE67F5B5659A9D7D1FEFD187EE09FD4", 16));
    assertThat(pair.publicKey())
        .isEqualTo(hex("03AC2C77F529F91689FEA0EA5EFEC7F210D8EEA0B9E047ED56"));
    assertSigns(
        ecdsa,
        pair,
        text("sample"),
        hex(
            "4B0B8CE98A92866A2820E20AA6B75B56382E0F9BFD5ECB55"
                + "CCDB006926EA9565CBADC840829D8C384E06DE1F1E381B85"));
  }

  @Test
  void ecdsaP256MatchesRfc6979A25() {
    Ecdsa ecdsa = new Ecdsa("secp256r1");
    assertSigns(
        ecdsa,
        ecdsa.keyPair(
            new BigInteger("C9AFA9D845BA75166B5C215767B1D6934E50C3DB36E89B127B8A622B120F6721", 16)),
        text("sample"),
        hex(
            "EFD48B2AACB6A8FD1140DD9CD45E81D69D2C877B56AAF991C34D0EA84EAF3716"
                + "F7CB1C942D657C41D436C7A1B6E29F65F3E900DBB9AFF4064DC4AB2F843ACDA8"));
  }

  @Test
  void ed25519MatchesRfc8032Test1() {
    Edwards edwards = new Edwards();
    assertSigns(
        edwards,
        edwards.keyPair(hex("9d61b19deffd5a60ba844af492ec2cc44449c5697b326919703bac031cae7f60")),
        new byte[0],
        hex(
            "e5564300c360ac729086e2cc806e828a84877f1eb8e5d974d873e06522490155"
                + "5fb8821590a33bacc61e39701cf9b46bd25bf5f0595bbe24655141438e7a100b"));
  }

  @Test
  void rsa1024MatchesWycheproofCase19() {
    Rsa rsa = new Rsa(128);
    assertSigns(
        rsa,
        rsa.keyPair(
            number(
                "05fc-rSRnbI7triMRRFRb2E14RGCd-SWEw8Mqzp1ZhAQzJjsj0DNsMGrYSwDu-OwI9iR9GGFeI-xFEN8iprnHQ"),
            number(
                "0MeAUVlQndrXDzW5p2x8K9lahE02t22WE4z8eipV-IBy6LEKw3Rjyvm_jRAUyToAEhTXziMMgzL7WNrbBdUviw")),
        text("Test"),
        hex(
            "8883676becdc27878ccdff53dda011e5e2f886e31e1e88d520bb161cd63aa001"
                + "fded9f0656109c1507bd1ba5d3bb3e725029a236b4c3c0420a1fcfffe348c527"
                + "7d6aa51bf75d9af26fdc15fc49d637b078a8b0478b5b0a9c428756d260068e5e"
                + "622f193b9f9a2c1d979e3322d7f3edc32053541c6efa2485e42e99a804f94388"));
  }

  @Test
  void rsa2048MatchesRfc7515A2() {
    Rsa rsa = new Rsa(256);
    assertSigns(
        rsa,
        rsa.keyPair(
            number(
                "4BzEEOtIpmVdVEZNCqS7baC4crd0pqnRH_5IB3jw3bcxGn6QLvnEtfdUdiYrqBdss1l58BQ3KhooKeQTa9AB0H"
                    + "w_Py5PJdTJNPY8cQn7ouZ2KKDcmnPGBY5t7yLc1QlQ5xHdwW1VhvKn-nXqhJTBgIPgtldC-KDV5z-y2XDwGUc"),
            number(
                "uQPEfgmVtjL0Uyyx88GZFF1fOunH3-7cepKmtH4pxhtCoHqpWmT8YAmZxaewHgHAjLYsp1ZSe7zFYHj7C6ul7T"
                    + "jeLQeZD_YwD66t62wDmpe_HlB-TnBA-njbglfIsRLtXlnDzQkv5dTltRJ11BKBBypeeF6689rjcJIDEz9RWdc")),
        text(
            "eyJhbGciOiJSUzI1NiJ9.eyJpc3MiOiJqb2UiLA0KICJleHAiOjEzMDA4MTkzODAsDQogImh0dHA6Ly9leGFt"
                + "cGxlLmNvbS9pc19yb290Ijp0cnVlfQ"),
        base64(
            "cC4hiUPoj9Eetdgtv3hF80EGrhuB__dzERat0XF9g2VtQgr9PJbu3XOiZj5RZmh7AAuHIm4Bh-0Qc_lF5YKt_O"
                + "8W2Fp5jujGbds9uJdbF9CUAr7t1dnZcAcQjbKBYNX4BAynRFdiuB--f_nZLgrnbyTyWzO75vRK5h6xBArLIARN"
                + "PvkSjtQBMHlb1L07Qe7K0GarZRmB_eSN9383LcOLn6_dO--xi12jzDwusC-eOkHWEsqtFZESc6BfI7noOPqvhJ"
                + "1phCnvWh6IeYI2w9QOYEUipUTI8np6LbgGY9Fs98rqVt5AXLIhWkWywlVmtVrBp0igcN_IoypGlUPQGe77Rw"));
  }

  @ParameterizedTest
  @CsvSource({
    "SHA_1, effcdf6ae5eb2fa2d27416d5f184df9c259a7c79",
    "SHA_256, 5bdcc146bf60754e6a042426089575c75a003f089d2739839dec58b964ec3843",
    "SHA_384, af45d2e376484031617f78d2b58a6b1b9c7ef464f5a01b47e42ec3736322445e"
        + "8e2240ca5e69e2c78b3239ecfab21649",
    "SHA_512, 164b7a7bfcf819e2e395fbe73b56e0a387bd64222e831fd610270cd7ea250554"
        + "9758bf75c05a994a6d034f65f8f0e6fdcaeab1a34d4a6b4b636e070a38bce737"
  })
  void hmacMatchesCase2OfRfc2202AndRfc4231(Hash hash, String expected) {
    assertThat(hash.hmac(text("Jefe"), text("what do ya want for nothing?")))
        .isEqualTo(hex(expected))
        .hasSize(hash.length());
  }

  @Test
  void keyedMd5AppendsTheKeyToTheMessage() {
    // RFC 1321 A.5 gives the digest of the whole alphabet.
    assertThat(Hash.keyedMd5(text("klmnopqrstuvwxyz"), text("abcdefghij")))
        .isEqualTo(hex("c3fcd3d76192e4007dfb496cca67e13b"));
  }

  @Test
  void aChainStepIsTheFirstHalfOfSha256() {
    // FIPS 180-4, the one-block example.
    assertThat(HashChain.step(text("abc"), 1)).isEqualTo(hex("ba7816bf8f01cfea414140de5dae2223"));
  }

  @Test
  void keyDerivationMatchesRfc5869Case3() {
    assertThat(Kdf.expand(hex("0b".repeat(22)), new byte[0], 32))
        .isEqualTo(hex("8da4e775a563c18f715f802a063c5a31b8a11f5c5ee1879ec3454e5f3c738d2d"));
  }

  @Test
  void keyAgreementMatchesRfc7748Section61() {
    byte[] alice = hex("77076d0a7318a57d3c16c17251b26645df4c2f87ebc0992ab177fba51db92c2a");
    byte[] bob = hex("5dab087e624a8a4b79e17f8b83800ee66f3bb1292618b6fd1c2f8b27ff88e0eb");
    byte[] shared = hex("4a5d9d5ba4ce2de1728e3bf480350f25e07e21c947d19e3376f09b3c1e161742");
    Suite.Session session = new Edwards.Pair(bob, bob).wrap(alice);
    assertThat(session.wrapped())
        .isEqualTo(hex("8520f0098930a754748b7ddcb43ef75a0dbf3a0d26381af4eba4a98eaa9b4e6a"));
    assertThat(session.key()).isEqualTo(Kdf.sessionKey(shared, session.wrapped()));
  }

  @Test
  void encryptionMatchesCase2OfTheGcmSpecification() {
    assertThat(new RealSuite(SignatureScheme.ED25519).encrypt(new byte[16], 0, new byte[16]))
        .isEqualTo(
            hex(
                "00".repeat(8)
                    + "0388dace60b6a392f328c2b971b2fe78ab6e47d42cec13bdf53a67b21257bddf"));
  }

  private static void assertSigns(
      Algorithm algorithm, Suite.KeyPair pair, byte[] message, byte[] signature) {
    assertThat(pair.sign(message)).isEqualTo(signature);
    assertThat(algorithm.verifier(pair.publicKey()).verify(message, signature)).isTrue();
  }

  private static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits);
  }

  private static byte[] base64(String digits) {
    return Base64.getUrlDecoder().decode(digits);
  }

  private static BigInteger number(String base64) {
    return new BigInteger(1, base64(base64));
  }

  private static byte[] text(String text) {
    return text.getBytes(US_ASCII);
  }
}
