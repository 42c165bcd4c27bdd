package dev.riesz.api.internal.form;

import dev.riesz.api.spline.BilinearForm;
import dev.riesz.api.spline.LinearForm;

/** A form in two scalar functions, integrated over some cells or faces. */
public record Integral(Part part, BilinearForm form) {
  /** A linear form, carried as its product with the value of u so that one code samples both. */
  public static Integral linear(Part part, LinearForm form) {
    return new Integral(part, (u, v, p) -> u.value() * form.at(v, p));
  }
}
