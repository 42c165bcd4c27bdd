/** File formats, and writing files whole or not at all. */
@NullMarked
package dev.riesz.cli.internal.output;

import org.jspecify.annotations.NullMarked;
