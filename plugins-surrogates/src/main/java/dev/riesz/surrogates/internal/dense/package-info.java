/** Small dense factorisations that the surrogates and the compressors share. */
@NullMarked
package dev.riesz.surrogates.internal.dense;

import org.jspecify.annotations.NullMarked;
