package dev.riesz.api.text;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Messages about a name that is not known. */
public final class Names {
  private static final int MOST_LISTED = 12;

  private Names() {}

  /** Says that a name is unknown, with the nearest known one and, if they are few, all of them. */
  public static String unknown(String kind, String name, Collection<String> known) {
    String message = "Unknown %s '%s'.".formatted(kind, name);
    if (known.isEmpty()) {
      return message + " There are none here; remove it.";
    }
    String nearest =
        Collections.min(known, Comparator.comparingInt(other -> distance(name, other)));
    boolean listed = known.size() > 1 && known.size() <= MOST_LISTED;
    // Beside the whole list, a guess that shares little with the name only misleads.
    if (!listed || distance(name, nearest) <= Math.max(2, name.length() / 2)) {
      message += " Did you mean '%s'?".formatted(nearest);
    }
    return listed ? message + " Known: " + String.join(", ", known) + "." : message;
  }

  /** Edit distance, lowered when one name holds the other, as with a forgotten section. */
  private static int distance(String typed, String known) {
    String a = typed.substring(0, Math.min(typed.length(), 200)).toLowerCase(Locale.ROOT);
    String b = known.toLowerCase(Locale.ROOT);
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= b.length(); j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return a.length() > 2 && b.contains(a) ? Math.min(row[b.length()], 2) : row[b.length()];
  }
}
