/** The compressor that learns each block's singular vectors and values as functions of μ. */
@NullMarked
package dev.riesz.surrogates.internal.factors;

import org.jspecify.annotations.NullMarked;
