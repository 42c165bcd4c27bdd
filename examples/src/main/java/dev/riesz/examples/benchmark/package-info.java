/** Riesz against a sparse direct solver and against itself, all measured in one run. */
@NullMarked
package dev.riesz.examples.benchmark;

import org.jspecify.annotations.NullMarked;
