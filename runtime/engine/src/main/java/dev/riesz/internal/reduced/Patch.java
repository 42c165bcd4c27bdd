package dev.riesz.internal.reduced;

import dev.riesz.api.Parameter;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.internal.storage.SectionReader;
import dev.riesz.internal.storage.SectionWriter;
import dev.riesz.internal.system.CheckedSystem;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A local subspace, and the part of a parameter cell that it serves.
 *
 * @param box that part
 * @param reduced empty if guesses are checked on the mesh
 */
public record Patch(ParameterSpace box, Subspace subspace, Optional<ReducedSystem> reduced) {
  public boolean contains(Parameters mu) {
    for (Parameter range : box.parameters()) {
      if (!range.contains(mu.get(range.name()))) {
        return false;
      }
    }
    return true;
  }

  void write(SectionWriter out) {
    out.writeDoubles(box.parameters().stream().mapToDouble(Parameter::min).toArray());
    out.writeDoubles(box.parameters().stream().mapToDouble(Parameter::max).toArray());
    subspace.write(out);
    out.writeDouble(subspace.amplification().orElse(Double.POSITIVE_INFINITY));
    out.writeInt(reduced.isPresent() ? 1 : 0);
    reduced.ifPresent(system -> system.write(out));
  }

  static Patch read(SectionReader in, CheckedSystem system) {
    double[] lower = in.readDoubles();
    double[] upper = in.readDoubles();
    List<Parameter> cell = system.space().parameters();
    in.require(
        lower.length == cell.size() && upper.length == cell.size(),
        "a subspace's box does not fit its parameters");
    ParameterSpace box =
        new ParameterSpace(
            IntStream.range(0, lower.length)
                .mapToObj(d -> narrowed(cell.get(d), lower[d], upper[d]))
                .toList());
    Subspace subspace = Subspace.read(in, system).withAmplification(in.readDouble());
    return new Patch(
        box,
        subspace,
        in.readInt() == 0
            ? Optional.empty()
            : Optional.of(ReducedSystem.read(in, subspace, system)));
  }

  /** A part of a parameter's range. */
  public static Parameter narrowed(Parameter range, double min, double max) {
    return new Parameter(range.name(), min, max, range.scale(), OptionalDouble.empty());
  }
}
