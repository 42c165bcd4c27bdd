/**
 * Dense kernels on column-major arrays. Each has a scalar and a vector form that give the same
 * bits, so that a result never depends on which of them ran. {@code Kernel} says when each is used.
 */
@NullMarked
package dev.riesz.linalg.internal.kernel;

import org.jspecify.annotations.NullMarked;
