/** A problem's checked matrices, in the form that the numerical stages use. */
@NullMarked
package dev.riesz.internal.system;

import org.jspecify.annotations.NullMarked;
