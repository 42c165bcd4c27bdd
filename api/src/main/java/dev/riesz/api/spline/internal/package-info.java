/** The bases, quadrature and assembly behind the B-spline toolkit. Not part of the API. */
@NullMarked
package dev.riesz.api.spline.internal;

import org.jspecify.annotations.NullMarked;
