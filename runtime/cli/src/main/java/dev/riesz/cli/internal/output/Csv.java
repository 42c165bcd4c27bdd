package dev.riesz.cli.internal.output;

import java.util.List;
import java.util.stream.Collectors;

/** Cells of comma-separated files. */
public final class Csv {
  private Csv() {}

  /** Text on one line. What a spreadsheet would run as a formula gets a leading apostrophe. */
  public static String text(String text) {
    String line = text.replaceAll("[\\p{Cntrl}\\u0085\\u2028\\u2029]", " ");
    // A spreadsheet set to semicolons starts a new cell after each one, quoted or not.
    String inert = line.replaceAll("(^|;)(?=[\\s\"]*[=+@-])", "$1'");
    boolean plain =
        inert.equals(inert.strip()) && inert.chars().noneMatch(c -> ",;\"".indexOf(c) >= 0);
    return plain ? inert : '"' + inert.replace("\"", "\"\"") + '"';
  }

  /** Digits that read back to the same double; empty if it is not finite. */
  public static String number(double value) {
    return Double.isFinite(value) ? Double.toString(value) : "";
  }

  /** A line of text cells, with its line end. */
  public static String header(List<String> names) {
    return names.stream().map(Csv::text).collect(Collectors.joining(",", "", "\n"));
  }
}
