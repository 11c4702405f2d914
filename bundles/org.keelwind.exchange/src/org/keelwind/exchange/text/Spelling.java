package org.keelwind.exchange.text;

import java.util.Arrays;
import java.util.Locale;

/** Tells a mistyped key from an unknown one. */
public final class Spelling {
  private static final int SHORTEST_WITH_TWO_SLIPS = 7;
  private static final int SHORTEST_WITH_ONE_SLIP = 3;

  private Spelling() {}

  /** Whether a word differs from a key only in case and by a slip or, if long, two. */
  public static boolean isNear(String word, String key) {
    int slips =
        key.length() >= SHORTEST_WITH_TWO_SLIPS
            ? 2
            : key.length() >= SHORTEST_WITH_ONE_SLIP ? 1 : 0;
    return isWithin(word, key, slips);
  }

  /** A slip is a letter added, lost, changed or swapped with the next. */
  public static boolean isWithin(String word, String key, int slips) {
    return Math.abs(word.length() - key.length()) <= slips
        && matches(word.toLowerCase(Locale.ROOT), key.toLowerCase(Locale.ROOT), slips);
  }

  private static boolean matches(String a, String b, int slips) {
    int at = Arrays.mismatch(a.toCharArray(), b.toCharArray());
    if (at < 0 || at == a.length() || at == b.length()) {
      return Math.abs(a.length() - b.length()) <= slips;
    }
    if (slips == 0) {
      return false;
    }
    String restA = a.substring(at + 1);
    String restB = b.substring(at + 1);
    boolean swapped = restA.indexOf(b.charAt(at)) == 0 && restB.indexOf(a.charAt(at)) == 0;
    return matches(restA, restB, slips - 1)
        || matches(a.substring(at), restB, slips - 1)
        || matches(restA, b.substring(at), slips - 1)
        || (swapped && matches(restA.substring(1), restB.substring(1), slips - 1));
  }
}
