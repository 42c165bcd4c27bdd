package dev.riesz.api.io;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One row of a table: a line, or several if a quoted cell holds line breaks.
 *
 * @param number the line of the file on which it starts, from 1
 * @param text its content
 */
record TableRow(long number, String text) {
  /** The separators to try, the likeliest first. A space stands for any run of white space. */
  static final String SEPARATORS = "\t;,| ";

  private static final Pattern BLANKS = Pattern.compile("[ \\t]+");

  /** A line with look-alikes, such as no-break spaces and full-width digits, made plain. */
  static TableRow of(Lines lines) {
    char[] chars = lines.chars();
    for (int i = lines.start(); i < lines.end(); i++) {
      // Superscripts and fractions stay, or 10² would become 102.
      if (Character.isSpaceChar(chars[i])) {
        chars[i] = ' ';
      } else if (chars[i] >= '！' && chars[i] <= '～') {
        chars[i] = (char) (chars[i] - '！' + '!');
      }
    }
    return new TableRow(lines.number(), lines.text());
  }

  /** A name with its accents and symbols in one form, so that equal names compare equal. */
  static String canonical(String name) {
    return name.chars().allMatch(c -> c <= '~')
        ? name
        : Normalizer.normalize(name, Normalizer.Form.NFKC);
  }

  /** Whether the row holds nothing but separators, or is a Markdown fence. */
  boolean isEmpty() {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > ' ' && c != '"' && SEPARATORS.indexOf(c) < 0) {
        return text.startsWith("```");
      }
    }
    return true;
  }

  /** A hash needs a space after it: a spreadsheet's #N/A is a bad value, not a comment. */
  boolean isComment() {
    return text.startsWith("%")
        || text.startsWith("# ")
        || text.startsWith("##")
        || text.equals("#");
  }

  /** The cells of a header, which NumPy and others write as a comment. */
  List<String> headings(char separator) {
    int start = 0;
    while (start < text.length() && "#%".indexOf(text.charAt(start)) >= 0) {
      start++;
    }
    return new TableRow(number, text.substring(start)).cells(separator);
  }

  /** The cells, trimmed and without their quotes. */
  List<String> cells(char separator) {
    List<List<String>> records = parse(text, separator, false);
    return records.isEmpty() ? List.of("") : records.get(0);
  }

  /** Whether a quoted cell is still open at the end, so that it would take in a further line. */
  boolean isOpen(char separator) {
    return text.indexOf('"') >= 0 && parse(text + "\nnext", separator, false).size() == 1;
  }

  /** Whether it is one record, in which a separator or the end follows every closing quote. */
  boolean isWellFormed(char separator) {
    return parse(text, separator, true).size() == 1 && !isOpen(separator);
  }

  /** The records of a text; if {@code strict}, none where text follows a closing quote. */
  private static List<List<String>> parse(String text, char separator, boolean strict) {
    String plain = separator == ' ' ? BLANKS.matcher(text).replaceAll(" ").strip() : text;
    if ((plain.contains(" \"") || plain.contains("\" ")) && separator != ' ') {
      // People align columns, and to a CSV parser a quote after a space is only a character.
      String mark = Pattern.quote(String.valueOf(separator));
      plain = plain.replaceAll("(^|" + mark + ") ++\"", "$1\"");
      plain = plain.replaceAll("\" ++(?=$|\n|" + mark + ")", "\"");
    }
    CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .allowExtraCharsAfterClosingQuote(!strict)
            .ofCsvRecord(plain);
    List<List<String>> records = new ArrayList<>(1);
    try {
      for (CsvRecord record : reader) {
        String[] cells = new String[record.getFieldCount()];
        Arrays.setAll(cells, i -> record.getField(i).strip());
        records.add(Arrays.asList(cells));
      }
    } catch (CsvParseException e) {
      return List.of();
    }
    return records;
  }
}
