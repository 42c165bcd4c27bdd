package dev.riesz.internal.storage;

/** Reads what a {@link SectionWriter} wrote. No length is believed beyond the bytes that remain. */
public interface SectionReader {
  int readInt();

  /** An int that counts items still to be read, each of at least one byte. */
  int readCount();

  long readLong();

  double readDouble();

  String readString();

  byte[] readBytes();

  int[] readInts();

  float[] readFloats();

  double[] readDoubles();

  /** Refuses the file as corrupt unless what was read is consistent. */
  void require(boolean consistent, String what);
}
