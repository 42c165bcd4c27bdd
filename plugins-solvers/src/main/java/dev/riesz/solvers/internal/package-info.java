/** The built-in Krylov solvers. */
@NullMarked
package dev.riesz.solvers.internal;

import org.jspecify.annotations.NullMarked;
