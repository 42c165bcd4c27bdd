/** Studies on Spark. Only bytes cross between Spark's classes and the runtime's. */
@NullMarked
package dev.riesz.spark.internal;

import org.jspecify.annotations.NullMarked;
