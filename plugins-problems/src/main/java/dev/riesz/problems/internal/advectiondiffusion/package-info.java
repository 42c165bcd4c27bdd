/** Advection-diffusion-reaction from the formulas of a case file. */
@NullMarked
package dev.riesz.problems.internal.advectiondiffusion;

import org.jspecify.annotations.NullMarked;
