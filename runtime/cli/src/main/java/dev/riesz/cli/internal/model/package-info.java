/** The commands that make, describe and export a model. */
@NullMarked
package dev.riesz.cli.internal.model;

import org.jspecify.annotations.NullMarked;
