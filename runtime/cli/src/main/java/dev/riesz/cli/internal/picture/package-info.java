/** Figures of plots and fields, drawn without a display. */
@NullMarked
package dev.riesz.cli.internal.picture;

import org.jspecify.annotations.NullMarked;
