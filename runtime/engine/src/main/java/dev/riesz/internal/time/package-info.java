/** Time stepping: a run of steady stages, and the estimate of the error that its steps cause. */
@NullMarked
package dev.riesz.internal.time;

import org.jspecify.annotations.NullMarked;
