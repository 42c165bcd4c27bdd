/** Sparse matrices and their affine sums. */
@NullMarked
package dev.riesz.linalg.internal.sparse;

import org.jspecify.annotations.NullMarked;
