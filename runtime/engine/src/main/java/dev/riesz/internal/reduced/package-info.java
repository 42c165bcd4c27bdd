/**
 * The reduced-basis model of a parameter cell: subspaces of solutions, and the small matrices that
 * solve in them and check the answer without the mesh.
 */
@NullMarked
package dev.riesz.internal.reduced;

import org.jspecify.annotations.NullMarked;
