package dev.riesz.api.problem;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameter;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.internal.BoxSplitter;
import dev.riesz.api.text.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A division of the parameter box into cells, each with its own test norm. The best norm usually
 * depends on μ, while training needs a fixed G, so each cell is trained as a model of its own.
 */
public final class ParameterCells {
  /**
   * One cell.
   *
   * @param box its ranges; a parameter that is left out keeps its whole range
   * @param norm the test norm of all its points
   */
  public record Cell(ParameterSpace box, TestNorm norm) {
    /** This cell's range for every parameter of the whole box. */
    public ParameterSpace within(ParameterSpace whole) {
      Map<String, Parameter> ranges = new LinkedHashMap<>();
      whole.parameters().forEach(range -> ranges.put(range.name(), range));
      for (Parameter range : box.parameters()) {
        ranges.computeIfPresent(
            range.name(),
            (name, all) -> {
              double min = Math.max(all.min(), Math.min(all.max(), range.min()));
              double max = Math.max(min, Math.min(all.max(), range.max()));
              return new Parameter(name, min, max, all.scale(), range.defaultValue());
            });
      }
      return new ParameterSpace(List.copyOf(ranges.values()));
    }

    /** The ranges in which this cell differs from the whole box. */
    public List<Parameter> narrowed(ParameterSpace whole) {
      return box.parameters().stream()
          .filter(
              range -> {
                Parameter all = whole.parameters().get(whole.names().indexOf(range.name()));
                return range.min() != all.min() || range.max() != all.max();
              })
          .toList();
    }
  }

  private final ParameterSpace space;
  private final List<Cell> cells;

  private ParameterCells(ParameterSpace space, List<Cell> cells) {
    if (cells.isEmpty()) {
      throw new BadInputException("There are no parameter cells. Give at least one.");
    }
    this.space = space;
    this.cells = List.copyOf(cells);
  }

  /** One norm for every μ. */
  public static ParameterCells single(TestNorm norm) {
    return of(ParameterSpace.of(), List.of(new Cell(ParameterSpace.of(), norm)));
  }

  /** These cells of a box. Where they overlap the first holds, and in a gap the nearest. */
  public static ParameterCells of(ParameterSpace space, List<Cell> cells) {
    for (Cell cell : cells) {
      for (String name : cell.box().names()) {
        if (!space.names().contains(name)) {
          throw new BadInputException(
              "In a parameter cell: " + Names.unknown("parameter", name, space.names()));
        }
      }
    }
    return new ParameterCells(space, cells);
  }

  /**
   * As many cells as a norm that depends on μ needs, up to 32, cut where it changes most.
   *
   * @param shape numbers that describe the norm at μ, up to a constant factor. They are scaled so
   *     that none should change by more than 1 within a cell, as log₁₀ ε for a cell a decade.
   * @param norm the norm for a cell's box, whose defaults are the point that stands for it best
   */
  public static ParameterCells covering(
      ParameterSpace space,
      Function<Parameters, double[]> shape,
      Function<ParameterSpace, TestNorm> norm) {
    return of(
        space,
        new BoxSplitter(space, shape)
            .boxes().stream().map(box -> new Cell(box, norm.apply(box))).toList());
  }

  /** Every cell. */
  public List<Cell> all() {
    return cells;
  }

  /** The place in {@link #all} of the cell that holds μ, or else of the nearest. */
  public int indexAt(Parameters mu) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < cells.size() && least > 0; i++) {
      double distance = distance(cells.get(i).box(), mu);
      if (distance < least) {
        least = distance;
        nearest = i;
      }
    }
    return nearest;
  }

  /** The test norm at μ. */
  public TestNorm normAt(Parameters mu) {
    return cells.get(indexAt(mu)).norm();
  }

  /** The same cells, each with its norm replaced. */
  ParameterCells withNorms(UnaryOperator<TestNorm> change) {
    return new ParameterCells(
        space,
        cells.stream().map(cell -> new Cell(cell.box(), change.apply(cell.norm()))).toList());
  }

  /** The test norm at the parameters' defaults. */
  TestNorm usualNorm() {
    return normAt(space.complete(Parameters.none()));
  }

  /** How far μ, moved into the whole box, lies outside a cell, in shares of the whole ranges. */
  private double distance(ParameterSpace box, Parameters mu) {
    double sum = 0;
    for (Parameter range : box.parameters()) {
      double given = mu.get(range.name());
      if (!range.contains(given)) {
        Parameter whole = space.parameters().get(space.names().indexOf(range.name()));
        double value = Math.max(whole.min(), Math.min(whole.max(), given));
        double edge = Math.max(range.min(), Math.min(range.max(), value));
        sum += Math.abs(whole.toUnit(value) - whole.toUnit(edge));
      }
    }
    return sum;
  }
}
