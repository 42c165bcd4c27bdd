/**
 * The extension point for PDEs: a family builds the matrices of a {@link
 * dev.riesz.api.problem.Problem}.
 */
@NullMarked
package dev.riesz.api.problem;

import org.jspecify.annotations.NullMarked;
