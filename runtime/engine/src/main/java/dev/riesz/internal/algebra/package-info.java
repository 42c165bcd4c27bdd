/** Vectors, affine sums of sparse matrices, and matrices known by their products. */
@NullMarked
package dev.riesz.internal.algebra;

import org.jspecify.annotations.NullMarked;
