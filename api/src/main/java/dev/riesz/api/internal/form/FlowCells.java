package dev.riesz.api.internal.form;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.Parameter;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.internal.BoxSplitter;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.ParameterCells;
import dev.riesz.api.problem.TestNorm;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;

/** The parameter cells of a test norm in which some components follow a flow. */
final class FlowCells {
  /** Outside the box, a cell's norm serves while it differs by at most this many cell widths. */
  private static final double REACH = 0.5;

  private final Spaces spaces;
  private final ParameterSpace space;
  private final List<ComponentFlow> flows;
  private final List<FormBlock> further;
  private final ParameterCells cells;

  /** The further blocks are added to every cell's norm. */
  FlowCells(
      Spaces spaces, ParameterSpace space, List<ComponentFlow> flows, List<FormBlock> further) {
    this.spaces = spaces;
    this.space = space;
    this.flows = flows;
    this.further = further;
    cells = ParameterCells.covering(space, this::shape, CellNorm::new);
  }

  ParameterCells cells() {
    return cells;
  }

  /** Whether the norm of μ's cell suits it, which it may not far outside the box. */
  boolean suits(Parameters mu) {
    if (space.parameters().stream().allMatch(range -> range.contains(mu.get(range.name())))) {
      return true;
    }
    Parameters nearest = mu;
    for (Parameter range : space.parameters()) {
      double value = Math.max(range.min(), Math.min(range.max(), mu.get(range.name())));
      nearest = nearest.with(range.name(), value);
    }
    return BoxSplitter.distance(shape(mu), shape(nearest)) <= REACH;
  }

  private double[] shape(Parameters mu) {
    return flows.stream().flatMapToDouble(flow -> flow.shape(mu)).toArray();
  }

  private final class CellNorm implements TestNorm {
    private final List<FlowCoefficients> typical = new ArrayList<>();
    private final AssembledNorm assembled;

    CellNorm(ParameterSpace box) {
      List<FormBlock> blocks = new ArrayList<>(further);
      for (ComponentFlow flow : flows) {
        FlowCoefficients own = flow.typical(box);
        typical.add(own);
        blocks.addAll(flow.blocks(own));
      }
      assembled = new AssembledNorm(spaces, blocks);
    }

    @Override
    public DMatrixSparseCSC gram() {
      return assembled.gram();
    }

    @Override
    public Optional<double[]> elementNorms(double[] testCoefficients) {
      return assembled.elementNorms(testCoefficients);
    }

    /** The solution is the first component's. */
    @Override
    public double unseenError(Parameters mu, Field solution) {
      return flows.get(0).component == 0 ? flows.get(0).unseenError(mu, solution) : 0;
    }

    @Override
    public ToDoubleFunction<Parameters> hiddenErrorFactor(LinearOperator gramInverse) {
      List<ToDoubleFunction<Parameters>> factors =
          IntStream.range(0, flows.size())
              .mapToObj(k -> flows.get(k).hiddenErrorFactor(typical.get(k), gramInverse))
              .toList();
      return mu ->
          factors.stream().mapToDouble(factor -> factor.applyAsDouble(mu)).max().orElseThrow();
    }
  }
}
