/** Approximate inverses of BᵀG⁻¹B, and the choice between them. */
@NullMarked
package dev.riesz.internal.precondition;

import org.jspecify.annotations.NullMarked;
