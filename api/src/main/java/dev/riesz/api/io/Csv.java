package dev.riesz.api.io;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes the cells of comma-separated files, so that {@link Table} and spreadsheets read them. */
public final class Csv {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cntrl}\\u0085\\u2028\\u2029]");

  /** A spreadsheet set to semicolons starts a new cell after each one, quoted or not. */
  private static final Pattern FORMULA_START = Pattern.compile("(^|;)(?=[\\s\"]*[=+@-])");

  private Csv() {}

  /** Text on one line. What a spreadsheet would run as a formula gets a leading apostrophe. */
  public static String text(String text) {
    String inert = inert(text);
    boolean plain =
        inert.equals(inert.strip()) && inert.chars().noneMatch(c -> ",;\"".indexOf(c) >= 0);
    return plain ? inert : '"' + inert.replace("\"", "\"\"") + '"';
  }

  /** Digits that read back to the same double; empty if it is not finite. */
  public static String number(double value) {
    return Double.isFinite(value) ? ShortestDigits.of(value) : "";
  }

  /** A line of text cells, with its line end. */
  public static String header(List<String> names) {
    return names.stream().map(Csv::text).collect(Collectors.joining(",", "", "\n"));
  }

  /** What a reader finds in the cell that {@link #text} makes. */
  static String inert(String text) {
    String line = CONTROL.matcher(text).replaceAll(" ");
    return FORMULA_START.matcher(line).replaceAll("$1'");
  }
}
