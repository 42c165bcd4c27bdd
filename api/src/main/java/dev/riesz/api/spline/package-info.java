/**
 * The toolkit for weak forms: B-splines on a box, or finite elements on a Gmsh mesh. Declare a
 * {@link dev.riesz.api.spline.SplineSettings}, write the PDE into a {@link
 * dev.riesz.api.spline.WeakForm}, and it assembles the problem.
 */
@NullMarked
package dev.riesz.api.spline;

import org.jspecify.annotations.NullMarked;
