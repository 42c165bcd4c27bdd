package dev.riesz.internal.storage;

import java.nio.ByteBuffer;

/** Copies part of an array to or from a buffer. */
@FunctionalInterface
interface ArrayPiece {
  void copy(ByteBuffer buffer, int from, int count);
}
