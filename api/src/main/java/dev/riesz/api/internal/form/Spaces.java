package dev.riesz.api.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The spaces of one problem.
 *
 * @param trial with the functions on fixed faces
 * @param test without them
 */
record Spaces(Discretisation elements, List<Component> components, Stack trial, Stack test) {
  static Spaces of(Discretisation elements, List<Component> components, Forms forms) {
    List<Space> trial = new ArrayList<>();
    List<Space> test = new ArrayList<>();
    for (Component component : components) {
      int degree = component.trial().degree();
      trial.add(elements.space(component.trial(), degree, Part.none(true)));
      test.add(elements.space(component.test(), degree, forms.fixed(test.size())));
    }
    return new Spaces(elements, components, new Stack(trial), new Stack(test));
  }

  /** Whether the test functions are the trial functions, as in Galerkin's method. */
  boolean isSquare() {
    return components.stream().allMatch(component -> component.trial().equals(component.test()));
  }

  List<OpenConstant> openConstants() {
    return IntStream.range(0, components.size())
        .filter(c -> components.get(c).zeroMean())
        .mapToObj(c -> OpenConstant.of(trial, c, elements.whole(false)))
        .toList();
  }
}
