/** The embedding API. Start at {@link dev.riesz.Riesz}. */
@NullMarked
package dev.riesz;

import org.jspecify.annotations.NullMarked;
