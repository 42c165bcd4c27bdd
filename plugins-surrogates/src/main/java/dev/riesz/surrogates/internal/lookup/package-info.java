/** The surrogate that interpolates the table of samples. */
@NullMarked
package dev.riesz.surrogates.internal.lookup;

import org.jspecify.annotations.NullMarked;
