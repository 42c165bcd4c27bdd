/** Reads and writes Gmsh's MSH files. */
@NullMarked
package dev.riesz.api.internal.gmsh;

import org.jspecify.annotations.NullMarked;
