/** The discretisation of a mesh: continuous Bernstein elements, their quadrature and assembly. */
@NullMarked
package dev.riesz.api.internal.element;

import org.jspecify.annotations.NullMarked;
