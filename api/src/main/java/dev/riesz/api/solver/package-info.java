/** The extension point for Krylov solvers. */
@NullMarked
package dev.riesz.api.solver;

import org.jspecify.annotations.NullMarked;
