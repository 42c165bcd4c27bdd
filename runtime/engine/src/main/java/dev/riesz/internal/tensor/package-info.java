/** Solvers for matrices on tensor-product spaces, which split into one 1D problem per mode. */
@NullMarked
package dev.riesz.internal.tensor;

import org.jspecify.annotations.NullMarked;
