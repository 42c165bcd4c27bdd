/** Writes the Maven project of a new plugin. */
@NullMarked
package dev.riesz.cli.internal.scaffold;

import org.jspecify.annotations.NullMarked;
