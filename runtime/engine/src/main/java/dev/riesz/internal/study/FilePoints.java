package dev.riesz.internal.study;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import dev.riesz.api.BadInputException;
import dev.riesz.api.io.Table;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/**
 * The rows of a table. They are read once into a temporary file, so that a bad line is refused
 * before any solve, and the table may be a pipe or be edited while the study runs.
 */
public final class FilePoints implements PointSet, AutoCloseable {
  private final FileChannel values;
  private final List<String> names;
  private final List<String> ignored;
  private final long size;
  private final String identity;

  private FilePoints(Table table, FileChannel values) throws IOException {
    this.values = values;
    names = table.columns();
    ignored = table.ignored();
    Hasher hash = Hashing.sha256().newHasher();
    DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(values)));
    for (double[] point = table.next(); point != null; point = table.next()) {
      for (double value : point) {
        out.writeDouble(value);
        hash.putDouble(value);
      }
    }
    out.flush();
    size = values.size() / ((long) Double.BYTES * names.size());
    identity = String.join(",", names) + "=" + hash.hash();
  }

  /** Reads the columns that are named after parameters. */
  public static FilePoints read(Path file, List<String> parameters) {
    try (InputStream in = new FileInputStream(file.toFile());
        Table table = Table.open(in, file.toString(), parameters)) {
      FileChannel values =
          FileChannel.open(
              Files.createTempFile("riesz-points", ".bin"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
      try {
        FilePoints points = new FilePoints(table, values);
        if (points.size == 0) {
          throw new BadInputException(
              "%s has a header and no points. Add a row for each point.".formatted(file));
        }
        return points;
      } catch (IOException | RuntimeException e) {
        values.close();
        throw e;
      }
    } catch (IOException e) {
      throw new BadInputException(
          "Cannot read the points: %s. Give --from a table with a column for each parameter."
              .formatted(e.getMessage()),
          e);
    }
  }

  /** The headings of the columns that name no parameter. */
  public List<String> ignored() {
    return ignored;
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public double[] point(long index) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * names.size());
    try {
      while (bytes.hasRemaining()) {
        if (values.read(bytes, index * bytes.capacity() + bytes.position()) < 0) {
          throw new IndexOutOfBoundsException(index);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    double[] point = new double[names.size()];
    bytes.flip().asDoubleBuffer().get(point);
    return point;
  }

  @Override
  public String identity() {
    return identity;
  }

  @Override
  public void close() {
    try {
      values.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
