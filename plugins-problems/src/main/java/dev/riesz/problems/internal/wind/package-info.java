/** Winds that a flow solver computed. */
@NullMarked
package dev.riesz.problems.internal.wind;

import org.jspecify.annotations.NullMarked;
