/** Hierarchical matrices: zero, low-rank and dense leaves, packed for fast products. */
@NullMarked
package dev.riesz.linalg.internal.hmatrix;

import org.jspecify.annotations.NullMarked;
