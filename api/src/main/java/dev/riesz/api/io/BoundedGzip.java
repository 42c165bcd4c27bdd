package dev.riesz.api.io;

import dev.riesz.api.BadInputException;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Unpacks gzip, and refuses a stream that is damaged or grows out of all proportion. */
final class BoundedGzip extends InputStream {
  /** A load of mostly zeros packs a thousandfold, so the ratio applies only past this size. */
  private static final long FREE_BYTES = 64L << 20;

  private static final int MAX_RATIO = 100;

  private final String name;
  private final InputStream unpacked;
  private long packedBytes;
  private long unpackedBytes;

  BoundedGzip(InputStream packed, String name) throws IOException {
    this.name = name;
    InputStream counted =
        new FilterInputStream(packed) {
          @Override
          public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            packedBytes += Math.max(count, 0);
            return count;
          }
        };
    try {
      unpacked = new GZIPInputStream(counted, 1 << 15);
    } catch (ZipException | EOFException e) {
      throw damaged(e);
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count;
    try {
      count = unpacked.read(buffer, offset, length);
    } catch (ZipException | EOFException e) {
      throw damaged(e);
    }
    unpackedBytes += Math.max(count, 0);
    if (unpackedBytes > FREE_BYTES + MAX_RATIO * packedBytes) {
      throw new BadInputException(
          "%s unpacks to more than %s times its size. If that is right, unpack it first."
              .formatted(name, MAX_RATIO));
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    unpacked.close();
  }

  private BadInputException damaged(IOException cause) {
    return new BadInputException(
        "%s is a damaged or truncated gzip file. Copy or compress it again.".formatted(name),
        cause);
  }
}
