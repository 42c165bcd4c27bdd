package dev.riesz.api.internal.form;

import dev.riesz.api.spline.BilinearForm;
import dev.riesz.api.spline.LinearForm;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An integral between two components. A linear form names its one component twice.
 *
 * @param trial the number of the component of u
 * @param test that of v
 */
public record FormBlock(int trial, int test, Integral integral) {
  /** A form between two fields, as a block for each pair of their components. */
  public static List<FormBlock> of(Selection trial, Selection test, Part part, BilinearForm form) {
    List<FormBlock> blocks = new ArrayList<>();
    for (int a = 0; a < trial.count() && !part.isEmpty(); a++) {
      for (int b = 0; b < test.count(); b++) {
        int ofU = a;
        int ofV = b;
        BilinearForm scalar =
            trial.count() * test.count() == 1
                ? form
                : (u, v, p) -> form.at(trial.shape(ofU, u), test.shape(ofV, v), p);
        blocks.add(new FormBlock(trial.first() + a, test.first() + b, new Integral(part, scalar)));
      }
    }
    return blocks;
  }

  /** A linear form of a field, as a block for each of its components. */
  public static List<FormBlock> of(Selection field, Part part, LinearForm form) {
    List<FormBlock> blocks = new ArrayList<>();
    for (int b = 0; b < field.count() && !part.isEmpty(); b++) {
      int ofV = b;
      LinearForm scalar = field.count() == 1 ? form : (v, p) -> form.at(field.shape(ofV, v), p);
      blocks.add(linear(field.first() + b, part, scalar));
    }
    return blocks;
  }

  static FormBlock diagonal(int component, Part part, BilinearForm form) {
    return new FormBlock(component, component, new Integral(part, form));
  }

  static FormBlock linear(int component, Part part, LinearForm form) {
    return new FormBlock(component, component, Integral.linear(part, form));
  }

  /** What this block adds to a component's equation on some faces, if anything. */
  Optional<FormBlock> testing(int component, Part faces) {
    return Optional.of(integral.part())
        .filter(part -> test == component && part.isBoundary())
        .map(part -> part.within(faces))
        .filter(part -> !part.isEmpty())
        .map(part -> new FormBlock(trial, test, new Integral(part, integral.form())));
  }
}
