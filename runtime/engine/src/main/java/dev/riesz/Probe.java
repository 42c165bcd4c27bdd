package dev.riesz;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.NamedField;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.text.Names;
import dev.riesz.api.text.Numbers;
import dev.riesz.internal.online.Probes;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A position at which to read a solution, and perhaps the name of the field to read there. */
public final class Probe {
  private final Optional<String> field;
  private final double[] position;

  private Probe(Optional<String> field, double[] position) {
    this.field = field;
    this.position = position.clone();
  }

  /** Reads every field. */
  public static Probe at(double... position) {
    return new Probe(Optional.empty(), position);
  }

  /** Reads one field, or one component of a vector such as {@code velocity.x}. */
  public static Probe of(String field, double... position) {
    return new Probe(Optional.of(field), position);
  }

  /** From text such as {@code 0.5,0.5} or {@code pressure@0.5,0.5}. */
  public static Probe parse(String text) {
    int at = text.lastIndexOf('@');
    return new Probe(
        at < 0 ? Optional.empty() : Optional.of(text.substring(0, at).strip()),
        Arrays.stream(text.substring(at + 1).split(",", -1))
            .mapToDouble(word -> Numbers.parse(word, "A coordinate of the probe " + text))
            .toArray());
  }

  /** The field's name, if one was given. */
  public Optional<String> field() {
    return field;
  }

  /** A copy of the coordinates. */
  public double[] position() {
    return position.clone();
  }

  /**
   * A probe for each number that this one reads. They have names unless the problem's only field is
   * an unnamed scalar. It solves nothing, and refuses an unknown name or a position outside.
   */
  public List<Probe> scalars(Problem problem, Parameters mu) {
    Probes.check(problem, position);
    List<NamedField> fields = problem.fields(mu);
    List<String> names = select(fields).stream().map(NamedField::name).toList();
    return fields.size() == 1 && names.equals(List.of(NamedField.SOLUTION))
        ? List.of(at(position))
        : names.stream().map(name -> of(name, position)).toList();
  }

  /** The value of a named scalar or component; without a name, that of the first. */
  public double valueIn(List<NamedField> fields) {
    List<NamedField> selected = select(fields);
    if (field.isPresent() && selected.size() > 1) {
      throw new BadInputException(
          "The field '%s' is a vector. Probe one of its components, such as %s."
              .formatted(field.get(), selected.get(0).name()));
    }
    return selected.get(0).components().get(0).at(position);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Probe probe
        && field.equals(probe.field)
        && Arrays.equals(position, probe.position);
  }

  @Override
  public int hashCode() {
    return Objects.hash(field, Arrays.hashCode(position));
  }

  /** As summaries label it: {@code u(0.5, 0.5)} or {@code pressure(0.5, 0.5)}. */
  @Override
  public String toString() {
    return Arrays.stream(position)
        .mapToObj(coordinate -> Numbers.rounded(coordinate, 15))
        .collect(Collectors.joining(", ", field.orElse("u") + "(", ")"));
  }

  private List<NamedField> select(List<NamedField> fields) {
    List<NamedField> scalars = fields.stream().flatMap(one -> one.scalars().stream()).toList();
    if (field.isEmpty()) {
      return scalars;
    }
    List<NamedField> all = Stream.concat(fields.stream(), scalars.stream()).distinct().toList();
    return all.stream()
        .filter(one -> one.name().equals(field.get()))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    Names.unknown(
                        "field", field.get(), all.stream().map(NamedField::name).toList())))
        .scalars();
  }
}
