/** Writes a problem as Matrix Market files and a case that reads them. */
@NullMarked
package dev.riesz.internal.export;

import org.jspecify.annotations.NullMarked;
