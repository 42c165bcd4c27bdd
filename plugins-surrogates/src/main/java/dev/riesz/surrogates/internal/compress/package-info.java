/** Block compressors that need no training. */
@NullMarked
package dev.riesz.surrogates.internal.compress;

import org.jspecify.annotations.NullMarked;
