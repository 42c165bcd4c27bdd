/** Keeps a solution within bounds, and notes when it leaves the range that its data imply. */
@NullMarked
package dev.riesz.internal.bounds;

import org.jspecify.annotations.NullMarked;
