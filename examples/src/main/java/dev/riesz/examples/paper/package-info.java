/** The tables and figures of the paper that Riesz implements, from {@code examples/run paper}. */
@NullMarked
package dev.riesz.examples.paper;

import org.jspecify.annotations.NullMarked;
