/** Sparse matrices in compressed columns. */
@NullMarked
package dev.riesz.linalg.internal.sparse;

import org.jspecify.annotations.NullMarked;
