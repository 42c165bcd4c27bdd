package dev.riesz.api.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/**
 * Decodes UTF-8, and takes each byte that is not valid UTF-8 as Windows-1252. Deciding byte by byte
 * needs no second pass over a stream.
 */
final class LenientUtf8 extends Reader {
  private final InputStream in;
  private final CharsetDecoder decoder = UTF_8.newDecoder();
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 14).flip();
  private final CharBuffer decoded = CharBuffer.allocate(1 << 14).flip();
  private boolean ended;

  LenientUtf8(InputStream in) {
    this.in = in;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    while (!decoded.hasRemaining()) {
      if (ended) {
        return -1;
      }
      decodeMore();
    }
    int count = Math.min(length, decoded.remaining());
    decoded.get(buffer, offset, count);
    return count;
  }

  private void decodeMore() throws IOException {
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(count, 0)).flip();
    // No byte gives more than one character, so the output cannot overflow.
    decoded.clear();
    CoderResult result = decoder.decode(bytes, decoded, ended);
    while (result.isError()) {
      decoded.put(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")));
      result = decoder.decode(bytes, decoded, ended);
    }
    decoded.flip();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
