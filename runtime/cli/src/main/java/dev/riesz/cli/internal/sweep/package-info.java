/** {@code riesz sweep}: its options, and the files that a study ends in. */
@NullMarked
package dev.riesz.cli.internal.sweep;

import org.jspecify.annotations.NullMarked;
