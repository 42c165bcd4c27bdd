/** Problems that another program has assembled. */
@NullMarked
package dev.riesz.problems.internal.matrices;

import org.jspecify.annotations.NullMarked;
