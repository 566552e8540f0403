package org.gridpact.engine.agent.protocol;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.MessageDigest;
import java.security.PublicKey;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;
import java.util.Collection;
import javax.crypto.KeyAgreement;

/**
 * Lets a coordinator add up the sites' costs without learning any one. The sites stand in a ring,
 * and each pair of neighbours derives a secret number by X25519. One adds it and the other
 * subtracts it, modulo 2⁶⁴, so the numbers cancel only in the sum over the whole ring.
 */
public final class Masks {
  private static final String CURVE = "X25519";
  private static final double UNITS_PER_MONEY = 1e6;

  private final KeyPair pair;

  /** Makes a key for one site and one run. */
  public Masks() {
    try {
      pair = KeyPairGenerator.getInstance(CURVE).generateKeyPair();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("This Java runtime lacks " + CURVE + ".", e);
    }
  }

  public String key() {
    return Base64.getEncoder().encodeToString(pair.getPublic().getEncoded());
  }

  /**
   * Hides an amount. The round keeps the masks of a repeated sum apart.
   *
   * @throws IllegalArgumentException if a neighbour's key is no key, or the site's own
   */
  public String hide(double money, String before, String after, int round) {
    if (before.equals(key()) || after.equals(key())) {
      throw new IllegalArgumentException("A ring of one site would hide nothing.");
    }
    long units = Math.round(money * UNITS_PER_MONEY);
    return "%016x".formatted(units + mask(after, key(), round) - mask(before, before, round));
  }

  /** The sum of the amounts that a whole ring has hidden. */
  public static double total(Collection<String> hidden) {
    return hidden.stream().mapToLong(text -> Long.parseUnsignedLong(text, 16)).sum()
        / UNITS_PER_MONEY;
  }

  static boolean isAmount(String text) {
    return text.matches("[0-9a-f]{16}");
  }

  public static boolean isKey(String text) {
    try {
      decode(text);
      return true;
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      return false;
    }
  }

  /** Naming the pair's first site gives a ring of two sites two different masks. */
  private long mask(String neighbour, String first, int round) {
    try {
      KeyAgreement agreement = KeyAgreement.getInstance(CURVE);
      agreement.init(pair.getPrivate());
      agreement.doPhase(decode(neighbour), true);
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update(agreement.generateSecret());
      digest.update((round + " " + first).getBytes(StandardCharsets.UTF_8));
      return ByteBuffer.wrap(digest.digest()).getLong();
    } catch (GeneralSecurityException e) {
      throw new IllegalArgumentException("A neighbour's key cannot be used.", e);
    }
  }

  private static PublicKey decode(String text) throws GeneralSecurityException {
    return KeyFactory.getInstance(CURVE)
        .generatePublic(new X509EncodedKeySpec(Base64.getDecoder().decode(text)));
  }
}
