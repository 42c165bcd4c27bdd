/** What the user sees while a command runs. */
@NullMarked
package dev.riesz.cli.internal.terminal;

import org.jspecify.annotations.NullMarked;
