package dev.riesz.api.io;

import java.util.regex.Pattern;

/** Tells whether 1,234 or 1.234 has a decimal mark or a thousands mark, from the other numbers. */
final class DecimalMarks {
  private static final Pattern MAY_BE_GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  private final boolean semicolons;
  private boolean pointSeen;
  private boolean commaSeen;

  /** Semicolons between cells are themselves a sign of decimal commas. */
  DecimalMarks(boolean semicolons) {
    this.semicolons = semicolons;
  }

  /** Learns from a number. */
  void observe(String number) {
    boolean point = !pointSeen && number.indexOf('.') >= 0;
    boolean comma = !commaSeen && number.indexOf(',') >= 0;
    if ((point || comma) && !MAY_BE_GROUPED.matcher(number).matches()) {
      pointSeen |= point;
      commaSeen |= comma;
    }
  }

  boolean isAmbiguous(String number) {
    boolean doubtful =
        number.indexOf(',') >= 0
            ? pointSeen || !(commaSeen || semicolons)
            : commaSeen && !pointSeen;
    return doubtful && MAY_BE_GROUPED.matcher(number).matches();
  }
}
