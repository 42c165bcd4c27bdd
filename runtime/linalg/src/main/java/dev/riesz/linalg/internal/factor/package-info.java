/** Multifrontal factors of sparse matrices, all in the form L D U with unit triangles. */
@NullMarked
package dev.riesz.linalg.internal.factor;

import org.jspecify.annotations.NullMarked;
