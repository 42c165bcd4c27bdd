package dev.riesz.api.io;

import dev.riesz.api.BadInputException;
import java.io.IOException;
import java.io.Reader;
import java.util.concurrent.CancellationException;

/**
 * Turns every line ending into {@code \n}, drops byte-order marks and the DOS end-of-file mark, and
 * refuses binary data and endless lines.
 */
final class PlainLines extends Reader {
  private static final int MAX_LINE = 1 << 20;
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char DOS_END = 0x1A;

  private final Reader in;
  private final String name;
  private long line = 1;
  private int column;
  private boolean afterReturn;

  PlainLines(Reader in, String name) {
    this.in = in;
    this.name = name;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int kept = 0;
    while (kept == 0 && length > 0) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("The thread was interrupted.");
      }
      int count = in.read(buffer, offset, length);
      if (count < 0) {
        return -1;
      }
      kept = clean(buffer, offset, offset + count) - offset;
    }
    return kept;
  }

  private int clean(char[] buffer, int from, int to) {
    int end = from;
    for (int i = from; i < to; i++) {
      char c = buffer[i];
      if (++column > MAX_LINE) {
        throw refusal(
            "the line has more than a million characters. Check that it is the right file");
      }
      if (c > DOS_END && c != BYTE_ORDER_MARK) {
        buffer[end++] = c;
      } else if (c == '\r' || c == '\n') {
        if (c == '\r' || !afterReturn) {
          buffer[end++] = '\n';
          line++;
        }
        column = 0;
      } else if (c == 0) {
        throw refusal("this is binary data, not text. Save the file as plain text");
      } else if (c < DOS_END) {
        buffer[end++] = c;
      }
      afterReturn = c == '\r';
    }
    return end;
  }

  private BadInputException refusal(String reason) {
    return new BadInputException("%s, line %s: %s.".formatted(name, line, reason));
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
