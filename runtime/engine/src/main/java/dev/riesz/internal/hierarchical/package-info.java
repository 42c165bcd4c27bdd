/**
 * Compresses the optimal test functions. They are the columns of the dense matrix W(μ) = G⁻¹B(μ),
 * and H is W as a hierarchical matrix: a quadtree of blocks whose leaves are zero, of low rank, or
 * small and dense. This package and those below it use these words:
 *
 * <ul>
 *   <li>A <i>term</i> is one G⁻¹Bₖ of the affine sum W(μ) = Σ θₖ(μ) G⁻¹Bₖ, and <i>the box</i> is
 *       the range of the parameters μ.
 *   <li>A block is <i>admissible</i> at μ, and may be a leaf, if its singular value r + 1 is below
 *       the tolerance δ.
 *   <li>A block's <i>bases</i> U and V span the columns and the rows of all its terms, so that it
 *       equals U (Σ θₖ Cₖ) Vᵀ. The small matrices Cₖ, and their sum at μ, are its <i>cores</i>.
 *   <li>A <i>surrogate</i> predicts a block's singular values from μ, and so whether it is
 *       admissible. A <i>compressor</i> factors the core of a leaf.
 * </ul>
 */
@NullMarked
package dev.riesz.internal.hierarchical;

import org.jspecify.annotations.NullMarked;
