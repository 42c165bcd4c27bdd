/** Threads, cancellation, and work that is done once. */
@NullMarked
package dev.riesz.internal.work;

import org.jspecify.annotations.NullMarked;
