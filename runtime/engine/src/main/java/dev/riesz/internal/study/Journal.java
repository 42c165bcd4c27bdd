package dev.riesz.internal.study;

import dev.riesz.api.BadInputException;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The record of an unfinished study: a header, then the rows of each point under a checksum. Rows
 * reach it before any output, so every output can be written again from it. It is locked while
 * open, and deleted when the study is finished.
 */
final class Journal implements AutoCloseable {
  private static final int FRAME_BYTES = 2 * Integer.BYTES;
  private static final int MOST_RECORD_BYTES = 1 << 26;
  private static final long LEAST_CHECKPOINT_NANOS = 1_000_000_000;

  /** Checkpoints are spaced so that they take at most one part in this many of the time. */
  private static final int CHECKPOINT_SPACING = 50;

  private final Path file;

  /** Unlike a channel, this stays open when the writing thread is interrupted. */
  private final RandomAccessFile data;

  private final FieldCheckpoint checkpoint;
  private final boolean hasField;
  private boolean resumed;
  private boolean finished;
  private long points;
  private long checkpointDue = System.nanoTime() + LEAST_CHECKPOINT_NANOS;

  private Journal(Path file, RandomAccessFile data, Plan plan) {
    this.file = file;
    this.data = data;
    checkpoint = new FieldCheckpoint(file, plan);
    hasField = plan.observables().fields();
  }

  /** The journal that belongs to an output file. */
  static Path beside(Path output) {
    return output.resolveSibling(output.getFileName() + ".resume");
  }

  /** Starts a journal or, if {@code resume} allows it, goes on with the one that is there. */
  static Journal open(Path file, Plan plan, boolean resume) {
    try {
      RandomAccessFile data = new RandomAccessFile(file.toFile(), "rw");
      try {
        Journal journal = new Journal(file, data, plan);
        journal.lock();
        journal.begin(JournalHeader.of(plan), resume);
        return journal;
      } catch (IOException | RuntimeException e) {
        data.close();
        throw e;
      }
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  /** The error for a failed write during a study that has a journal. */
  static BadInputException cannotWrite(Path file, IOException cause) {
    return new BadInputException(
        "Cannot write %s: %s. Free some space or mend the cause, then repeat the command with --resume."
            .formatted(file, cause.getMessage()),
        cause);
  }

  private void lock() {
    try {
      if (data.getChannel().tryLock() == null) {
        throw new OverlappingFileLockException();
      }
    } catch (OverlappingFileLockException e) {
      throw new BadInputException(
          "Another sweep is running on %s. Wait for it, or choose another output.".formatted(file),
          e);
    } catch (IOException ignored) {
      // Many cluster file systems have no locks, and a study must still run there.
    }
  }

  private void begin(byte[] header, boolean resume) throws IOException {
    byte[] found = new byte[(int) Math.min(data.length(), header.length)];
    data.readFully(found);
    if (JournalHeader.isUnwritten(found)) {
      checkpoint.delete();
      data.seek(0);
      data.write(header);
      return;
    }
    if (!resume) {
      throw new BadInputException(
          "An unfinished study is in the way. Add --resume to finish it, or delete %s to start again."
              .formatted(file));
    }
    JournalHeader.verify(found, header, file);
    resumed = true;
    scan(record -> {});
  }

  /** Reads the records up to the first that is torn or damaged, and cuts the file there. */
  private void scan(Consumer<ByteBuffer> records) throws IOException {
    long length = data.length();
    long end = JournalHeader.BYTES;
    data.seek(end);
    // Closing this stream, or any other on the file, would give up the lock.
    DataInputStream in =
        new DataInputStream(new BufferedInputStream(new FileInputStream(data.getFD()), 1 << 16));
    points = 0;
    while (length - end > FRAME_BYTES) {
      int size = in.readInt();
      int checksum = in.readInt();
      if (size <= 0 || size > Math.min(MOST_RECORD_BYTES, length - end - FRAME_BYTES)) {
        break;
      }
      byte[] record = in.readNBytes(size);
      if (Wire.checksum(record, size) != checksum) {
        break;
      }
      records.accept(ByteBuffer.wrap(record));
      end += FRAME_BYTES + size;
      points++;
    }
    data.setLength(end);
    data.seek(end);
  }

  /** Whether an earlier run began it. */
  boolean resumed() {
    return resumed;
  }

  /** The number of points whose rows it holds. */
  long points() {
    return points;
  }

  /** Adds the rows of each of the next points. */
  void append(List<List<SolvedRow>> solved) {
    byte[] frames =
        Wire.bytes(out -> solved.forEach(rows -> out.putFramed(() -> SolvedRow.write(rows, out))));
    access(() -> data.write(frames));
    points += solved.size();
  }

  /** Reads all rows, in order. */
  void replay(Consumer<SolvedRow> rows) {
    access(() -> scan(record -> SolvedRow.read(record).forEach(rows)));
  }

  Optional<MomentTree> savedField() {
    try {
      return checkpoint.load().filter(field -> field.end() <= points);
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Now and then forces the rows to the disk, and saves the field's statistics. */
  void checkpointIfDue(MomentTree field) {
    long began = System.nanoTime();
    if (began - checkpointDue >= 0) {
      checkpoint(field);
      long now = System.nanoTime();
      checkpointDue = now + Math.max(LEAST_CHECKPOINT_NANOS, CHECKPOINT_SPACING * (now - began));
    }
  }

  void checkpoint(MomentTree field) {
    access(
        () -> {
          data.getFD().sync();
          if (hasField) {
            checkpoint.save(field);
          }
        });
  }

  /** Says that every output is complete, so that closing deletes the journal. */
  void finish() {
    finished = true;
  }

  /** Keeps the files only if a later run has a use for them. */
  @Override
  public void close() {
    access(
        () -> {
          data.close();
          if (finished || (points == 0 && !resumed)) {
            checkpoint.delete();
            Files.deleteIfExists(file);
          }
        });
  }

  private void access(Access access) {
    try {
      access.run();
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  private interface Access {
    void run() throws IOException;
  }
}
