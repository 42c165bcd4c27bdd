package dev.riesz.api.spline.internal;

import dev.riesz.api.internal.form.Integral;
import dev.riesz.api.internal.form.Part;
import dev.riesz.api.spline.BilinearForm;
import dev.riesz.api.spline.Side;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A form integrated over a side, or without one over the box. */
record BoxIntegral(@Nullable Side side, BilinearForm form) {
  /** One for the box, or one for each side of the integral's part. */
  static List<BoxIntegral> of(Integral integral) {
    return sidesOf(integral.part()).stream()
        .map(side -> new BoxIntegral(side, integral.form()))
        .toList();
  }

  /** A part's sides, where null stands for the box. */
  static List<@Nullable Side> sidesOf(Part part) {
    List<@Nullable Side> sides = new ArrayList<>();
    part.members()
        .forEach(member -> sides.add(part.isBoundary() ? BoxElements.SIDES.get(member) : null));
    return sides;
  }
}
