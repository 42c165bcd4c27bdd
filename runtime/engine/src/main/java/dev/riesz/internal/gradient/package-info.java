/** Derivatives of a solution's outputs with respect to the parameters. */
@NullMarked
package dev.riesz.internal.gradient;

import org.jspecify.annotations.NullMarked;
