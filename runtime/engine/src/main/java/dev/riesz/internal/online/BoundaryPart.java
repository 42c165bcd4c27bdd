package dev.riesz.internal.online;

import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.problem.Domain;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.NamedField;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.Tessellation;
import dev.riesz.internal.work.Lazy;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What boundary data add to a solution at one point, whatever its load: the fields and the
 * quantities of the coefficients x = 0.
 */
public final class BoundaryPart {
  private static final String NOTE =
      "The field includes the problem's strong boundary values, whatever the load. For the response to the load alone, set online.boundary-values = false.";

  private final Problem problem;
  private final Parameters mu;
  private final double[] zero;
  private final Lazy<List<NamedField>> fields;
  private final Lazy<Boolean> shows;

  public BoundaryPart(Problem problem, Parameters mu) {
    this.problem = problem;
    this.mu = mu;
    zero = new double[problem.operator().terms().get(0).value().getNumCols()];
    fields = new Lazy<>(work -> problem.evaluator().map(e -> e.fields(mu, zero)).orElse(List.of()));
    shows =
        new Lazy<>(work -> problem.evaluator().filter(e -> showsOn(e.tessellation())).isPresent());
  }

  /** Present if this part of the field is not zero. */
  public Optional<String> note() {
    return Optional.of(NOTE).filter(unused -> shows.get(Work.SERIAL));
  }

  /** The solution, with a note if this part of its field is not zero. */
  public Solution notedIn(Solution solution) {
    return new ForwardingSolution(solution) {
      @Override
      public List<String> notes() {
        return Stream.concat(super.notes().stream(), note().stream()).toList();
      }
    };
  }

  /** The solution without this part, which is linear in its load. */
  public Solution takenFrom(Solution solution) {
    return new Response(solution);
  }

  private boolean showsOn(Tessellation cells) {
    return fields.get(Work.SERIAL).stream()
        .flatMap(field -> field.components().stream())
        .anyMatch(field -> Arrays.stream(cells.sample(field)).anyMatch(value -> value != 0));
  }

  private final class Response extends ForwardingSolution {
    Response(Solution solution) {
      super(solution);
    }

    @Override
    public List<NamedField> fields() {
      List<NamedField> whole = super.fields();
      List<NamedField> part = fields.get(Work.SERIAL);
      return IntStream.range(0, whole.size())
          .mapToObj(i -> Difference.of(whole.get(i), part.get(i)))
          .toList();
    }

    @Override
    public Optional<Field> field() {
      return fields().stream().findFirst().map(first -> first.components().get(0));
    }

    @Override
    public double probe(double... position) {
      return super.probe(position)
          - fields.get(Work.SERIAL).get(0).components().get(0).at(position);
    }

    @Override
    public Map<String, Double> quantities() {
      Map<String, Double> values = new LinkedHashMap<>(super.quantities());
      problem.quantities().forEach((name, q) -> values.merge(name, -q.at(mu, zero), Double::sum));
      return Collections.unmodifiableMap(values);
    }
  }

  private record Difference(Field whole, Field part) implements Field {
    static NamedField of(NamedField whole, NamedField part) {
      return new NamedField(
          whole.name(),
          IntStream.range(0, whole.components().size())
              .<Field>mapToObj(
                  d -> new Difference(whole.components().get(d), part.components().get(d)))
              .toList());
    }

    @Override
    public double at(double... point) {
      return whole.at(point) - part.at(point);
    }

    @Override
    public double inElement(Domain.Location location, double... point) {
      return whole.inElement(location, point) - part.inElement(location, point);
    }

    @Override
    public double[] onGrid(double[]... axes) {
      double[] values = whole.onGrid(axes);
      double[] taken = part.onGrid(axes);
      Arrays.setAll(values, i -> values[i] - taken[i]);
      return values;
    }
  }
}
