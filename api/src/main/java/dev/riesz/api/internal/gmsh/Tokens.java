package dev.riesz.api.internal.gmsh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.riesz.api.BadInputException;
import dev.riesz.api.io.Text;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.regex.Pattern;

/**
 * A cursor over an MSH file. Headings are words in every file; the numbers of the large sections
 * are words in a text file and raw bytes in a binary one.
 */
final class Tokens {
  private static final Pattern BINARY_HEADER = Pattern.compile("\\$MeshFormat\\s+[\\d.]+ +1 ");
  private static final int SNIFFED_BYTES = 1 << 16;
  private static final int LONGEST_QUOTE = 30;

  private final String name;
  private final byte[] bytes;
  private final ByteBuffer raw;
  private int at;
  private boolean binary;
  private int sizeBytes;
  private String section = "";

  private Tokens(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
    raw = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  static Tokens of(InputStream in, String name) throws IOException {
    byte[] bytes = in.readAllBytes();
    String head = new String(bytes, 0, Math.min(bytes.length, SNIFFED_BYTES), ISO_8859_1);
    if (BINARY_HEADER.matcher(head).find()) {
      return new Tokens(name, bytes);
    }
    StringWriter text = new StringWriter(bytes.length);
    try (BufferedReader reader = Text.open(new ByteArrayInputStream(bytes), name)) {
      reader.transferTo(text);
    }
    return new Tokens(name, text.toString().getBytes(UTF_8));
  }

  boolean isBinary() {
    return binary;
  }

  /** Reads the number 1 that shows the byte order, after which numbers are raw. */
  void startBinary(int bytesOfSize) {
    binary = true;
    sizeBytes = bytesOfSize;
    startData();
    int one = integer();
    if (one == Integer.reverseBytes(1)) {
      raw.order(ByteOrder.BIG_ENDIAN);
    } else if (one != 1) {
      throw damaged("the mark of its byte order is missing");
    }
  }

  /** Moves past the next heading and returns it, or an empty text at the end of the file. */
  String nextSection() {
    skipBlanks();
    while (at < bytes.length && bytes[at] != '$') {
      restOfLine();
      skipBlanks();
    }
    section = at < bytes.length ? word() : "";
    return section;
  }

  /** Moves past the end of the section, which must come next. */
  void endSection() {
    String found = word();
    if (!found.equals(ending())) {
      throw unexpected(found, ending());
    }
  }

  void skipSection() {
    byte[] end = ending().getBytes(UTF_8);
    for (; at + end.length <= bytes.length; at++) {
      if (bytes[at] == '$' && raw.slice(at, end.length).equals(ByteBuffer.wrap(end))) {
        at += end.length;
        return;
      }
    }
    throw cutShort();
  }

  /** Raw numbers start on the next line, and their first byte may look like a blank. */
  void startData() {
    if (binary) {
      restOfLine();
    }
  }

  String word() {
    skipBlanks();
    int from = at;
    while (at < bytes.length && !isBlank(bytes[at])) {
      at++;
    }
    if (from == at) {
      throw cutShort();
    }
    return new String(bytes, from, at - from, UTF_8);
  }

  /** The rest of a line, or the next one if that is blank, without its quotes. */
  String quoted() {
    skipBlanks();
    String text = restOfLine().strip();
    boolean inQuotes = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
    return printable(inQuotes ? text.substring(1, text.length() - 1) : text);
  }

  /** A whole number that is a word in every file. */
  long wholeWord() {
    skipBlanks();
    int from = at;
    boolean negative = at < bytes.length && bytes[at] == '-';
    int first = negative ? ++at : at;
    long value = 0;
    while (at < bytes.length && bytes[at] >= '0' && bytes[at] <= '9' && at - first < 18) {
      value = 10 * value + bytes[at++] - '0';
    }
    if (at == first || (at < bytes.length && !isBlank(bytes[at]))) {
      at = from;
      throw unexpected(word(), "a whole number");
    }
    return negative ? -value : value;
  }

  /** The format's {@code int}. */
  int integer() {
    long value = binary ? raw.getInt(advance(Integer.BYTES)) : wholeWord();
    if (value != (int) value) {
      throw damaged("the number " + value + " is too large");
    }
    return (int) value;
  }

  /** The format's {@code size_t}. */
  long size() {
    return !binary ? wholeWord() : sizeBytes == 4 ? integer() : raw.getLong(advance(Long.BYTES));
  }

  /** A node's tag where the binary format has an {@code int}. */
  long shortTag() {
    return binary ? integer() : wholeWord();
  }

  double real() {
    if (binary) {
      return raw.getDouble(advance(Double.BYTES));
    }
    String word = word();
    try {
      return Double.parseDouble(word.replace(',', '.'));
    } catch (NumberFormatException e) {
      if (word.matches("(?i)[-+]?(nan|inf)")) {
        return Double.NaN;
      }
      throw unexpected(word, "a number");
    }
  }

  /** A declared count, refused before anything is allocated if the file cannot hold so many. */
  int count(long declared, String things) {
    if (declared < 0 || declared > (bytes.length - at) / 2) {
      throw damaged(
          "it declares %s %s, and only %s bytes follow"
              .formatted(declared, things, bytes.length - at));
    }
    return (int) declared;
  }

  BadInputException damaged(String reason) {
    int line = 1;
    for (int i = 0; i < at; i++) {
      line += bytes[i] == '\n' ? 1 : 0;
    }
    return new BadInputException(
        "%s is damaged in %s, at %s: %s. Save it from Gmsh again."
            .formatted(name, brief(section), binary ? "byte " + at : "line " + line, reason));
  }

  private BadInputException unexpected(String found, String wanted) {
    return damaged("'%s' stands where %s belongs".formatted(brief(found), wanted));
  }

  private BadInputException cutShort() {
    return new BadInputException(
        "%s is cut short: it ends inside %s. Copy it again, or save it from Gmsh again."
            .formatted(name, brief(section)));
  }

  private String ending() {
    return "$End" + section.substring(1);
  }

  private int advance(int length) {
    if (at + length > bytes.length) {
      throw cutShort();
    }
    at += length;
    return at - length;
  }

  private String restOfLine() {
    int from = at;
    while (at < bytes.length && bytes[at] != '\n') {
      at++;
    }
    String line = new String(bytes, from, at - from, UTF_8);
    at = Math.min(bytes.length, at + 1);
    return line;
  }

  private void skipBlanks() {
    while (at < bytes.length && isBlank(bytes[at])) {
      at++;
    }
  }

  private static boolean isBlank(byte character) {
    return character == ' ' || (character >= '\t' && character <= '\r');
  }

  static String brief(String text) {
    return printable(
        text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text);
  }

  /** Control characters in a name would act on the terminal that shows it. */
  private static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?");
  }
}
