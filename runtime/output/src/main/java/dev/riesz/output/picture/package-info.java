/**
 * Figures of fields and curves, as PNG or SVG. A {@link dev.riesz.output.picture.Figure} holds
 * panels.
 */
@NullMarked
package dev.riesz.output.picture;

import org.jspecify.annotations.NullMarked;
