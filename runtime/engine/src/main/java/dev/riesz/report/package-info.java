/**
 * What training and solving found, beyond the answer. The method solves BᵀG⁻¹B x = BᵀG⁻¹L, where W
 * = G⁻¹B holds the optimal test functions, and H is W compressed as a hierarchical matrix.
 */
@NullMarked
package dev.riesz.report;

import org.jspecify.annotations.NullMarked;
