/** The entry point, and what every command shares. */
@NullMarked
package dev.riesz.cli.internal;

import org.jspecify.annotations.NullMarked;
