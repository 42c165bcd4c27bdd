package dev.riesz.surrogates.internal.bytes;

import dev.riesz.api.BadInputException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Reads what {@link Packer} wrote, and allocates no more than the bytes can justify. */
public final class Unpacker {
  private final ByteBuffer bytes;
  private final String plugin;

  /** The plugin's name goes into the message about damage. */
  public Unpacker(byte[] bytes, String plugin) {
    this.bytes = ByteBuffer.wrap(bytes);
    this.plugin = plugin;
  }

  /** Refuses the bytes unless a condition holds. */
  public void require(boolean condition) {
    if (!condition) {
      throw new BadInputException(
          "What the model holds for '%s' is damaged. Train the model again.".formatted(plugin));
    }
  }

  /** Refuses bytes that are left over. */
  public void requireEnd() {
    require(!bytes.hasRemaining());
  }

  /** A whole number. */
  public int integer() {
    require(bytes.remaining() >= Integer.BYTES);
    return bytes.getInt();
  }

  /** The number of items that follow, each of at least so many bytes. */
  public int count(int bytesEach) {
    int count = integer();
    require(count >= 0 && count <= bytes.remaining() / bytesEach);
    return count;
  }

  /** Finite numbers, however many. */
  public double[] vector() {
    double[] values = new double[count(Double.BYTES)];
    for (int i = 0; i < values.length; i++) {
      values[i] = bytes.getDouble();
      require(Double.isFinite(values[i]));
    }
    return values;
  }

  /** Exactly so many finite numbers. */
  public double[] vector(int length) {
    double[] values = vector();
    require(values.length == length);
    return values;
  }

  /** Any number of rows of one length. */
  public double[][] matrix(int columns) {
    double[][] rows = new double[count(Integer.BYTES)][];
    Arrays.setAll(rows, i -> vector(columns));
    return rows;
  }
}
