/** Regression by Tribuo's trainers. Tribuo is loaded to fit a model, and never to use one. */
@NullMarked
package dev.riesz.surrogates.internal.tribuo;

import org.jspecify.annotations.NullMarked;
