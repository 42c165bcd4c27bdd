/** What the learned surrogates share: reducing the samples to a few modes, and expanding them. */
@NullMarked
package dev.riesz.surrogates.internal.learning;

import org.jspecify.annotations.NullMarked;
