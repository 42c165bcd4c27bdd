/** Turns a weak form into a problem, on any {@link dev.riesz.api.internal.form.Discretisation}. */
@NullMarked
package dev.riesz.api.internal.form;

import org.jspecify.annotations.NullMarked;
