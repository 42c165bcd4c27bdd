/** Graph bisection, and the nested dissection that keeps sparse factors small. */
@NullMarked
package dev.riesz.linalg.internal.ordering;

import org.jspecify.annotations.NullMarked;
