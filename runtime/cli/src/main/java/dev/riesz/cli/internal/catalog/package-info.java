/** The commands that show the plugins and their settings. */
@NullMarked
package dev.riesz.cli.internal.catalog;

import org.jspecify.annotations.NullMarked;
