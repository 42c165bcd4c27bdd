/** The paper's feed-forward network, as a Tribuo trainer and model. */
@NullMarked
package dev.riesz.surrogates.internal.neural;

import org.jspecify.annotations.NullMarked;
