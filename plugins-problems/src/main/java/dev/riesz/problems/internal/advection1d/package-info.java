/** Advection-diffusion on an interval. */
@NullMarked
package dev.riesz.problems.internal.advection1d;

import org.jspecify.annotations.NullMarked;
