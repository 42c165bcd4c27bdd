/** {@code riesz solve}, and the forms that its answer takes. */
@NullMarked
package dev.riesz.cli.internal.solve;

import org.jspecify.annotations.NullMarked;
