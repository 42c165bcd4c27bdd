/** Measures what Spark adds to a study, and from what size a cluster pays. */
@NullMarked
package dev.riesz.examples.spark;

import org.jspecify.annotations.NullMarked;
