/** The Helmholtz problem. */
@NullMarked
package dev.riesz.problems.internal.helmholtz;

import org.jspecify.annotations.NullMarked;
