/** Writes a formula of position and parameters as Σ θ(μ) f(x), exactly or by interpolation. */
@NullMarked
package dev.riesz.problems.internal.affine;

import org.jspecify.annotations.NullMarked;
