/** Small and thin dense matrices, and the factorisations that reveal their rank. */
@NullMarked
package dev.riesz.linalg.internal.lowrank;

import org.jspecify.annotations.NullMarked;
