/** How far an answer is from the true solution of the PDE, and when to doubt it. */
@NullMarked
package dev.riesz.internal.accuracy;

import org.jspecify.annotations.NullMarked;
