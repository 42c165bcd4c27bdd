package dev.riesz.internal.storage;

import dev.riesz.api.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;

/** The container of a model: a header, named sections, and a checksum of them all. */
public final class ModelFile {
  static final byte[] MAGIC = {(byte) 0x89, 'R', 'I', 'E', 'S', 'Z', '\r', '\n'};
  static final int VERSION = 2;
  static final int LENGTH_OFFSET = MAGIC.length + Integer.BYTES;
  static final int HEADER_BYTES = LENGTH_OFFSET + Long.BYTES;

  private final Path path;
  private final FileBytes bytes;
  private final int checksum;
  private final Map<String, long[]> sections = new LinkedHashMap<>();

  private ModelFile(Path path, FileBytes bytes) {
    this.path = path;
    this.bytes = bytes;
    checkHeader();
    long end = bytes.size() - Integer.BYTES;
    checksum = bytes.view(end, Integer.BYTES).getInt();
    if (checksum != bytes.checksum()) {
      throw corrupt(path, "its checksum does not match");
    }
    BytesReader table = new BytesReader(path, bytes, HEADER_BYTES, end);
    while (table.position() < end) {
      String name = table.readString();
      long length = table.readLong();
      long start = table.position();
      table.skip(length);
      sections.put(name, new long[] {start, start + length});
    }
  }

  /** Opens a file, and refuses one that is foreign, too new, truncated or corrupt. */
  public static ModelFile open(Path path) {
    if (!Files.isRegularFile(path)) {
      throw new BadInputException(
          "There is no model file %s. Check the path, or make one with 'riesz train'."
              .formatted(path));
    }
    try {
      return new ModelFile(path, FileBytes.of(path));
    } catch (ClosedByInterruptException e) {
      throw new CancellationException("The thread was interrupted.");
    } catch (IOException e) {
      throw new BadInputException(
          "Cannot read %s (%s). Check its permissions.".formatted(path, e), e);
    }
  }

  /** Whether the path is a readable file that starts as a model does. */
  public static boolean hasMagic(Path path) {
    if (!Files.isRegularFile(path)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(path)) {
      return Arrays.equals(in.readNBytes(MAGIC.length), MAGIC);
    } catch (IOException e) {
      return false;
    }
  }

  public Path path() {
    return path;
  }

  public int checksum() {
    return checksum;
  }

  public long size() {
    return bytes.size();
  }

  public boolean has(String section) {
    return sections.containsKey(section);
  }

  /** A new reader at the start of a section that must be there. */
  public SectionReader section(String name) {
    long[] range = sections.get(name);
    if (range == null) {
      throw corrupt(path, "it has no section '%s'".formatted(name));
    }
    return new BytesReader(path, bytes, range[0], range[1]);
  }

  static BadInputException corrupt(Path path, String reason) {
    return new BadInputException(
        "The model %s is corrupt: %s. Restore it from a copy, or train again."
            .formatted(path, reason));
  }

  private void checkHeader() {
    int present = (int) Math.min(bytes.size(), MAGIC.length);
    if (!bytes.view(0, present).equals(ByteBuffer.wrap(MAGIC, 0, present))) {
      throw new BadInputException(
          "%s is not a Riesz model, or its first bytes are damaged. Name a file written by 'riesz train'."
              .formatted(path));
    }
    long declared = (long) HEADER_BYTES + Integer.BYTES;
    if (bytes.size() >= HEADER_BYTES) {
      int version = bytes.view(MAGIC.length, Integer.BYTES).getInt();
      if (version > VERSION) {
        throw new BadInputException(
            "The model %s is too new: its format version is %s, and this Riesz reads up to %s. Upgrade Riesz, or train again."
                .formatted(path, version, VERSION));
      } else if (version < 1) {
        throw corrupt(path, "its format version is " + version);
      }
      declared = Math.max(declared, bytes.view(LENGTH_OFFSET, Long.BYTES).getLong());
    }
    if (bytes.size() < declared) {
      throw new BadInputException(
          "The model %s is truncated: it ends after %s bytes. Copy it again, or train again."
              .formatted(path, bytes.size()));
    } else if (bytes.size() > declared) {
      throw corrupt(path, "it is longer than its header says");
    }
  }
}
