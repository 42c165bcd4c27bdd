/**
 * The part of H that does not depend on μ: a quadtree whose blocks have bases that serve every
 * term, so that a block at μ is U (Σ θₖ Cₖ) Vᵀ with small cores Cₖ.
 */
@NullMarked
package dev.riesz.internal.hierarchical.bases;

import org.jspecify.annotations.NullMarked;
