/** The engine's wiring. Nothing in this package or below it is public API. */
@NullMarked
package dev.riesz.internal;

import org.jspecify.annotations.NullMarked;
