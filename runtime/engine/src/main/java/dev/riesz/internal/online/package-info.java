/** The online stage: from a point and a load to a checked solution. */
@NullMarked
package dev.riesz.internal.online;

import org.jspecify.annotations.NullMarked;
