/** Puts the bases, the learning and the forming of H together, behind the engine's interfaces. */
@NullMarked
package dev.riesz.internal.hierarchical.blocks;

import org.jspecify.annotations.NullMarked;
