/** The baseline surrogate, which computes singular values online. */
@NullMarked
package dev.riesz.surrogates.internal.exact;

import org.jspecify.annotations.NullMarked;
