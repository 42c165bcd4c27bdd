/** The Eriksson-Johnson problem. */
@NullMarked
package dev.riesz.problems.internal.erikssonjohnson;

import org.jspecify.annotations.NullMarked;
