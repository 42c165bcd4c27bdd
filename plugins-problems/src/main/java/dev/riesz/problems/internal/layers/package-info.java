/** What the problems with an outflow layer of width ε share. */
@NullMarked
package dev.riesz.problems.internal.layers;

import org.jspecify.annotations.NullMarked;
