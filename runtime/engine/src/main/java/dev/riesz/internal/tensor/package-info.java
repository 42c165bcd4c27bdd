/**
 * Solvers for matrices on tensor-product spaces. A <i>mode</i> is an eigenvector of K q = λ M q,
 * for one direction's stiffness and mass matrices. In a basis of modes for all directions but one,
 * the <i>kept</i> axis, such a matrix splits into one banded 1D problem per mode. A <i>slice</i> is
 * a matrix reduced to one direction, by fixing a vector, its <i>anchor</i>, in each of the others.
 */
@NullMarked
package dev.riesz.internal.tensor;

import org.jspecify.annotations.NullMarked;
