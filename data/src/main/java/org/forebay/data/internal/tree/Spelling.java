package org.forebay.data.internal.tree;

import java.util.Collection;
import java.util.Locale;

/** Remedies for names that are not known. */
public final class Spelling {
  private static final int LONGEST = 200;

  private Spelling() {}

  /** Names the nearest known word if one is near, and lists them all. */
  public static String remedy(String word, Collection<String> known) {
    String typed = word.toLowerCase(Locale.ROOT);
    String nearest = "";
    int least = Integer.MAX_VALUE;
    for (String candidate : known) {
      String lower = candidate.toLowerCase(Locale.ROOT);
      int distance =
          Math.max(typed.length(), lower.length()) > LONGEST
              ? Integer.MAX_VALUE
              : distance(typed, lower);
      boolean near =
          distance <= Math.max(2, typed.length() / 3)
              || lower.contains(typed)
              || typed.contains(lower);
      if (near && distance < least) {
        least = distance;
        nearest = candidate;
      }
    }
    String all = "Use one of: " + String.join(", ", known) + ".";
    return nearest.isEmpty() ? all : "Did you mean " + nearest + "? " + all;
  }

  /** Levenshtein's edit distance. */
  private static int distance(String a, String b) {
    int[] row = new int[b.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
