package dev.riesz.problems.internal.advectiondiffusion;

import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Field;
import dev.riesz.api.spline.Flow;
import dev.riesz.api.spline.Region;
import dev.riesz.problems.internal.affine.Algebra;
import dev.riesz.problems.internal.formula.Formula;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Turns formulas into the functions of a site that the flow norm takes. */
record Profiles(CaseLayout layout) {
  /** A profile for each μ. */
  interface Varying {
    Flow.Profile at(Parameters mu);
  }

  /** One coefficient of the equation, over all materials. */
  Varying of(Function<Equation, Formula> coefficient) {
    Map<Formula, Region> distinct = new LinkedHashMap<>();
    for (Material material : layout.materials()) {
      distinct.merge(coefficient.apply(material.equation()), material.cells(), Region::plus);
    }
    List<Varying> parts = distinct.keySet().stream().map(this::of).toList();
    List<Region> regions = List.copyOf(distinct.values());
    if (parts.size() == 1) {
      return parts.get(0);
    }
    Varying whole =
        mu -> {
          List<Flow.Profile> profiles = parts.stream().map(part -> part.at(mu)).toList();
          return p -> {
            int index = 0;
            while (index < regions.size() - 1 && !regions.get(index).contains(p)) {
              index++;
            }
            return profiles.get(index).at(p);
          };
        };
    return sharedIfFixed(whole, distinct.keySet());
  }

  /** It reads only the coordinates that the formula uses, so it is not sampled along the others. */
  Varying of(Formula formula) {
    List<String> parameters = Algebra.parameters(formula);
    List<String> spatial =
        formula.variables().stream().filter(name -> !parameters.contains(name)).toList();
    List<String> names = Stream.concat(spatial.stream(), parameters.stream()).toList();
    ToDoubleFunction<double[]> function = formula.compile(names);
    List<Flow.Profile> readers = spatial.stream().map(this::reader).toList();
    Varying varying =
        mu -> {
          double[] fixed = new double[names.size()];
          Arrays.setAll(fixed, i -> i < spatial.size() ? 0 : mu.get(names.get(i)));
          if (spatial.isEmpty()) {
            double value = function.applyAsDouble(fixed);
            return p -> value;
          }
          return p -> {
            double[] values = fixed.clone();
            for (int i = 0; i < readers.size(); i++) {
              values[i] = readers.get(i).at(p);
            }
            return function.applyAsDouble(values);
          };
        };
    return sharedIfFixed(varying, List.of(formula));
  }

  /** The toolkit keeps the values of a profile that is the same object for every μ. */
  private static Varying sharedIfFixed(Varying varying, Collection<Formula> formulas) {
    if (!formulas.stream().allMatch(formula -> Algebra.parameters(formula).isEmpty())) {
      return varying;
    }
    Flow.Profile fixed = varying.at(Parameters.none());
    return mu -> fixed;
  }

  private Flow.Profile reader(String variable) {
    Field field = layout.fields().get(variable);
    int axis = Algebra.COORDINATES.indexOf(variable);
    return field == null ? p -> p.coordinate(axis) : p -> p.valueOf(field);
  }
}
