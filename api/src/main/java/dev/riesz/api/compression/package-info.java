/**
 * The extension points that turn W(μ) into a hierarchical matrix: a surrogate picks the tree and
 * the ranks, and a compressor factors the leaves. Blocks arrive scaled, so that a singular value
 * counts when it reaches {@link dev.riesz.api.compression.Samples#tolerance()}.
 */
@NullMarked
package dev.riesz.api.compression;

import org.jspecify.annotations.NullMarked;
