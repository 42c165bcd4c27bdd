/** Gauss rules on tensor grids, and the adaptive integration of narrow data. */
@NullMarked
package dev.riesz.api.internal.quadrature;

import org.jspecify.annotations.NullMarked;
