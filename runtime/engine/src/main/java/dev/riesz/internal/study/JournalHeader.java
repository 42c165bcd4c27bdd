package dev.riesz.internal.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import dev.riesz.Probe;
import dev.riesz.api.BadInputException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The start of a journal, which says what study it belongs to. */
final class JournalHeader {
  private static final byte[] MAGIC = "RIESZSWP".getBytes(UTF_8);
  private static final int VERSION = 2;
  private static final int HASH_BYTES = 32;
  private static final int FIRST_HASH = MAGIC.length + Integer.BYTES;
  private static final List<String> DIFFERENCES =
      List.of(
          "a different model or settings",
          "different points",
          "different probes or columns",
          "different loads");
  static final int BYTES = FIRST_HASH + DIFFERENCES.size() * HASH_BYTES + Integer.BYTES;

  private JournalHeader() {}

  static byte[] of(Plan plan) {
    Observables observed = plan.observables();
    byte[] recorded = hash(observed.probes().stream().map(Probe::position).toList());
    if (!plan.firstRelease() || !observed.errorL2()) {
      recorded =
          hash(
              Wire.bytes(
                  out ->
                      out.put(
                              new Observables(
                                      observed.probes(), List.of(), false, observed.errorL2())
                                  .toBytes())
                          .putText(new RowFormat(plan.columns()).header())));
    }
    ByteBuffer header =
        ByteBuffer.allocate(BYTES).put(MAGIC).putInt(plan.firstRelease() ? 1 : VERSION);
    header.put(hash(plan.modelIdentity().getBytes(UTF_8)));
    header.put(hash(plan.points().identity().getBytes(UTF_8)));
    header.put(recorded).put(hash(observed.loads()));
    return header.putInt(Wire.checksum(header.array(), header.position())).array();
  }

  /** What a study's rows depend on apart from their points, as text. */
  static String rowStamp(Plan plan) {
    byte[] header = of(plan);
    Arrays.fill(header, FIRST_HASH + HASH_BYTES, FIRST_HASH + 2 * HASH_BYTES, (byte) 0);
    return Hashing.sha256().hashBytes(header, 0, BYTES - Integer.BYTES).toString();
  }

  /** The same with the points. */
  static String stamp(Plan plan) {
    return Hashing.sha256().hashBytes(of(plan)).toString();
  }

  /** Whether a file is a journal that release 1 began. Call it before the journal is opened. */
  static boolean isFirstRelease(Path file) {
    try (InputStream in = new FileInputStream(file.toFile())) {
      byte[] found = in.readNBytes(BYTES);
      return found.length == BYTES
          && startsWithMagic(found)
          && ByteBuffer.wrap(found).getInt(MAGIC.length) == 1;
    } catch (IOException absent) {
      return false;
    }
  }

  /** Whether these first bytes are a header that was cut short, so that no row can follow. */
  static boolean isUnwritten(byte[] found) {
    return found.length < BYTES && startsWithMagic(found);
  }

  /** Refuses a header that is not the expected one, and says how it differs. */
  static void verify(byte[] found, byte[] expected, Path file) {
    if (!startsWithMagic(found)) {
      throw new BadInputException(
          "%s is not the journal of a study. Move it away, or choose another output."
              .formatted(file));
    }
    ByteBuffer header = ByteBuffer.wrap(found);
    if (header.getInt(MAGIC.length) > VERSION) {
      throw new BadInputException(
          "%s has format version %s, and this Riesz reads up to %s. Resume with a newer Riesz."
              .formatted(file, header.getInt(MAGIC.length), VERSION));
    }
    if (header.getInt(BYTES - Integer.BYTES) != Wire.checksum(found, BYTES - Integer.BYTES)) {
      throw new BadInputException(
          "%s is corrupt. Delete it; --resume then goes on from the rows of the CSV file."
              .formatted(file));
    }
    int differs = Arrays.mismatch(found, expected);
    if (differs >= 0) {
      throw new BadInputException(
          ("Cannot resume: the unfinished study has %s. Repeat the command that began it, or delete"
                  + " %s and leave out --resume to start again.")
              .formatted(DIFFERENCES.get(Math.max(0, differs - FIRST_HASH) / HASH_BYTES), file));
    }
  }

  static byte[] hash(List<double[]> vectors) {
    return hash(Wire.bytes(out -> out.putList(vectors, out::putDoubles)));
  }

  private static byte[] hash(byte[] bytes) {
    return Hashing.sha256().hashBytes(bytes).asBytes();
  }

  private static boolean startsWithMagic(byte[] found) {
    int length = Math.min(found.length, MAGIC.length);
    return Arrays.equals(found, 0, length, MAGIC, 0, length);
  }
}
