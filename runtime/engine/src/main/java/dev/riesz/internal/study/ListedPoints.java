package dev.riesz.internal.study;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Scale;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a table or a list. They are read once into a temporary file, so that a bad line is
 * refused before any solve, and the table may be a pipe or be edited while the study runs.
 */
final class ListedPoints implements PointSet, AutoCloseable {
  private static final int READ_AHEAD = 512;

  private final FileChannel values;
  private final List<String> names;
  private final String source;
  private final List<DoubleSummaryStatistics> extents;
  private final long size;
  private final String identity;
  private final ByteBuffer window;
  private long windowStart;

  /** Gives the next point, or null after the last. */
  interface Rows {
    double @Nullable [] next() throws IOException;
  }

  /** Takes in every row of what the user calls {@code source}. */
  ListedPoints(String source, List<String> names, Rows rows) throws IOException {
    this.source = source;
    this.names = names;
    extents = Stream.generate(DoubleSummaryStatistics::new).limit(names.size()).toList();
    window = ByteBuffer.allocate(READ_AHEAD * Double.BYTES * names.size()).limit(0);
    values =
        FileChannel.open(
            Files.createTempFile("riesz-points", ".bin"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    try {
      identity = String.join(",", names) + "=" + copy(rows);
      size = values.size() / ((long) Double.BYTES * names.size());
      if (size == 0) {
        throw new BadInputException(
            "%s has a header and no points. Add a row for each point.".formatted(source));
      }
    } catch (IOException | RuntimeException e) {
      values.close();
      throw e;
    }
  }

  /** Returns the hash of the values. */
  private String copy(Rows rows) throws IOException {
    Hasher hash = Hashing.sha256().newHasher();
    DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(values)));
    for (double[] point = rows.next(); point != null; point = rows.next()) {
      for (int i = 0; i < point.length; i++) {
        out.writeDouble(point[i]);
        hash.putDouble(point[i]);
        extents.get(i).accept(point[i]);
      }
    }
    out.flush();
    return hash.hash().toString();
  }

  @Override
  public String inWords() {
    return IntStream.range(0, names.size())
        .mapToObj(
            i ->
                names.get(i)
                    + " "
                    + PointSet.span(extents.get(i).getMin(), extents.get(i).getMax(), Scale.LINEAR))
        .collect(Collectors.joining(", ", "%s points of %s with ".formatted(size, source), ""));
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
    int width = Double.BYTES * names.size();
    long offset = Objects.checkIndex(index, size) * width;
    if (offset < windowStart || offset + width > windowStart + window.limit()) {
      readFrom(offset);
    }
    double[] point = new double[names.size()];
    Arrays.setAll(point, i -> window.getDouble((int) (offset - windowStart) + i * Double.BYTES));
    return point;
  }

  private void readFrom(long offset) {
    windowStart = offset;
    window.clear();
    try {
      for (int read = 0; read >= 0 && window.hasRemaining(); ) {
        read = values.read(window, offset + window.position());
      }
    } catch (ClosedByInterruptException e) {
      throw new CancellationException("The thread was interrupted.");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    window.flip();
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
