package org.texturelab.runtime.internal.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
  private Spelling() {}

  /**
   * The known name, other than the typed one, that the fewest edits reach, whatever the case. One
   * edit is allowed for every three letters typed. Case decides a tie, and then sorted order.
   */
  public static Optional<String> closest(String typed, Collection<String> known) {
    ToIntFunction<String> distance =
        name -> edits(typed.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
    return known.stream()
        .filter(name -> !name.equals(typed) && distance.applyAsInt(name) <= typed.length() / 3)
        .min(
            Comparator.comparingInt(distance)
                .thenComparingInt(name -> edits(typed, name))
                .thenComparing(Comparator.naturalOrder()));
  }

  /** The optimal string alignment distance: insertions, deletions, changes and swaps. */
  private static int edits(String from, String to) {
    char[] a = from.toCharArray();
    char[] b = to.toCharArray();
    int[][] d = new int[a.length + 1][b.length + 1]; // between the first i of a and j of b
    for (int i = 0; i <= a.length; i++) {
      for (int j = 0; j <= b.length; j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int changed = d[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
        d[i][j] = Math.min(changed, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length][b.length];
  }
}
