/** What the commands share: options, the reading of arguments, and exit codes. */
@NullMarked
package dev.riesz.cli.internal.command;

import org.jspecify.annotations.NullMarked;
