package dev.riesz.api.io;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * What the first line of a Matrix Market file declares.
 *
 * @param array whether every entry is listed, column by column, without indices
 * @param pattern whether the entries have no values, and so are 1
 * @param integer whether the values are whole
 * @param mirror the factor from an entry to its mirror image, or 0 for a general matrix
 */
record Banner(boolean array, boolean pattern, boolean integer, int mirror) {
  private static final String EXAMPLE = "'%%MatrixMarket matrix coordinate real general'";
  private static final int MOST_TITLE_LINES = 100;
  private static final Pattern GAP = Pattern.compile("[\\h\\v,;\"]+");

  /** Reads up to the banner, past any title above it. */
  static Banner read(Lines lines) throws IOException {
    boolean empty = true;
    while (lines.number() < MOST_TITLE_LINES && lines.next()) {
      String line = GAP.matcher(lines.text().toLowerCase(Locale.ROOT)).replaceAll(" ").strip();
      int at = line.indexOf("%matrixmarket");
      if (at == 0 || (at == 1 && line.charAt(0) == '%')) {
        return parse(line.split(" ", -1), lines);
      }
      empty &= line.isEmpty();
    }
    throw lines.refusal(
        1,
        (empty ? "the file is empty." : "the Matrix Market header is missing.")
            + " It must start with a line such as "
            + EXAMPLE
            + ".");
  }

  private static Banner parse(String[] words, Lines lines) {
    if (words.length < 5) {
      throw lines.refusal("the header is incomplete. Write it like " + EXAMPLE + ".");
    } else if (words[3].equals("complex")) {
      throw lines.refusal(
          "complex data is not supported. Write the real and imaginary parts as one real system.");
    }
    expect(lines, words[1], "matrix");
    expect(lines, words[2], "coordinate", "array");
    expect(lines, words[3], "real", "double", "integer", "pattern");
    expect(lines, words[4], "general", "symmetric", "skew-symmetric", "hermitian");
    Banner banner =
        new Banner(
            words[2].equals("array"),
            words[3].equals("pattern"),
            words[3].equals("integer"),
            words[4].equals("general") ? 0 : words[4].equals("skew-symmetric") ? -1 : 1);
    if (banner.array && banner.pattern) {
      throw lines.refusal(
          "an array cannot be a pattern. Write 'coordinate pattern' or 'array real'.");
    }
    return banner;
  }

  private static void expect(Lines lines, String word, String... allowed) {
    if (!List.of(allowed).contains(word)) {
      throw lines.refusal(
          "the header has %s. Write %s in its place."
              .formatted(Lines.quote(word), String.join(" or ", allowed)));
    }
  }
}
