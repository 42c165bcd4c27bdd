package dev.riesz.internal.storage;

/**
 * Writes the values of one section, little-endian. Each array and string is preceded by its length.
 */
public interface SectionWriter {
  void writeInt(int value);

  void writeLong(long value);

  void writeDouble(double value);

  void writeString(String value);

  void writeBytes(byte[] values);

  void writeInts(int[] values);

  void writeFloats(float[] values);

  void writeDoubles(double[] values);
}
