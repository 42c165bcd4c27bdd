package dev.riesz.api.spline.internal;

import dev.riesz.api.spline.BilinearForm;
import dev.riesz.api.spline.LinearForm;
import dev.riesz.api.spline.Side;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A form integrated over a side, or without one over the box. */
public record Integral(@Nullable Side side, BilinearForm form) {
  /** A linear form, carried as its product with the value of u so that one code samples both. */
  public static Integral linear(@Nullable Side side, LinearForm form) {
    return new Integral(side, (u, v, p) -> u.value() * form.at(v, p));
  }

  boolean isOn(Set<Side> sides) {
    return side != null && sides.contains(side);
  }
}
