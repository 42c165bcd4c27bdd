/** What the writers share. */
@NullMarked
package dev.riesz.output.internal;

import org.jspecify.annotations.NullMarked;
