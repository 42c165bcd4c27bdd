package dev.riesz.api.io;

import dev.riesz.api.BadInputException;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Text as people save it: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or
 * Windows-1252; with any line ending; plain or gzipped. The content decides, never the file's name.
 */
public final class Text {
  private static final int MAX_CHARACTERS = 1 << 24;
  private static final int SNIFFED_BYTES = 64;

  private Text() {}

  /**
   * Reads a whole text of at most 16 million characters, with {@code \n} for every line ending, and
   * closes the stream.
   */
  public static String read(InputStream in, String name) throws IOException {
    try (Reader reader = decode(in, name)) {
      StringBuilder text = new StringBuilder();
      char[] buffer = new char[8192];
      for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
        if (text.append(buffer, 0, count).length() > MAX_CHARACTERS) {
          throw new BadInputException(
              "%s has more than 16 million characters. Check that it is the right file."
                  .formatted(name));
        }
      }
      return text.toString();
    }
  }

  /**
   * Opens a text of any length, whose lines have at most a million characters each. Closing the
   * reader closes the stream.
   */
  public static BufferedReader open(InputStream in, String name) throws IOException {
    return new BufferedReader(decode(in, name));
  }

  static Reader decode(InputStream in, String name) throws IOException {
    try {
      InputStream bytes = new BufferedInputStream(in);
      if (startsWith(peek(bytes), 0x1F, 0x8B)) {
        bytes = new BufferedInputStream(new BoundedGzip(bytes, name));
      }
      byte[] head = peek(bytes);
      if (startsWith(head, 'P', 'K', 3, 4) || startsWith(head, 0xD0, 0xCF, 0x11, 0xE0)) {
        throw new BadInputException(
            "%s is a workbook or an archive, not text. Save it as CSV or plain text, or unpack it."
                .formatted(name));
      }
      Charset wide = wideEncoding(head);
      return new PlainLines(
          wide == null ? new LenientUtf8(bytes) : new InputStreamReader(bytes, wide), name);
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  private static byte[] peek(InputStream in) throws IOException {
    in.mark(SNIFFED_BYTES);
    byte[] head = in.readNBytes(SNIFFED_BYTES);
    in.reset();
    return head;
  }

  private static @Nullable Charset wideEncoding(byte[] head) {
    if (startsWith(head, 0xFF, 0xFE, 0, 0) || (mostlyZero(head, 1, 4) && mostlyZero(head, 2, 4))) {
      return Charset.forName(head[0] == 0 ? "UTF-32BE" : "UTF-32LE");
    } else if (startsWith(head, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(head, 0xFF, 0xFE) || mostlyZero(head, 1, 2)) {
      return StandardCharsets.UTF_16LE;
    } else if (startsWith(head, 0xFE, 0xFF) || mostlyZero(head, 0, 2)) {
      return StandardCharsets.UTF_16BE;
    }
    return null;
  }

  /** Without a mark, a wide encoding shows in the zero high bytes of its ASCII characters. */
  private static boolean mostlyZero(byte[] head, int first, int step) {
    int balance = 0;
    for (int i = first; i < head.length; i += step) {
      balance += head[i] == 0 ? 1 : -1;
    }
    return balance > 0;
  }

  private static boolean startsWith(byte[] head, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= head.length || head[i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
