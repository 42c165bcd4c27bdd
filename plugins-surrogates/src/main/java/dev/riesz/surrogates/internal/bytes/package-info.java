/** Fitted plugins as plain numbers. Saved bytes never name a class, so they cannot run code. */
@NullMarked
package dev.riesz.surrogates.internal.bytes;

import org.jspecify.annotations.NullMarked;
