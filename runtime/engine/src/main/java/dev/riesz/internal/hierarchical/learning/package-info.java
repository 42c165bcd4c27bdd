/** Samples the blocks' singular values over the box, and fits, scores and stores the plugins. */
@NullMarked
package dev.riesz.internal.hierarchical.learning;

import org.jspecify.annotations.NullMarked;
