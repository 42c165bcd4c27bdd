/** Unstructured meshes: their cells, groups and geometry, point location and bisection. */
@NullMarked
package dev.riesz.api.internal.mesh;

import org.jspecify.annotations.NullMarked;
