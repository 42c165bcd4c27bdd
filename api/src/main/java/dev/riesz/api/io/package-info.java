/**
 * Readers for the files that users bring: text, Matrix Market and tables of numbers. Each takes the
 * name to use in messages, and refuses bad content with a {@link dev.riesz.api.BadInputException}
 * that gives that name and the line.
 */
@NullMarked
package dev.riesz.api.io;

import org.jspecify.annotations.NullMarked;
