package dev.riesz.internal.reduced;

import dev.riesz.api.Parameter;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.internal.storage.SectionReader;
import dev.riesz.internal.storage.SectionWriter;
import dev.riesz.internal.system.CheckedSystem;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The local subspaces of one parameter cell. They share its G, so a point has the same solution in
 * any of them.
 *
 * @param all at least one; their boxes cover the cell
 */
public record Patches(List<Patch> all) {
  /** One subspace for a whole box, whose guesses are checked on the mesh. */
  public static Patches single(ParameterSpace box, Subspace subspace) {
    return new Patches(List.of(new Patch(box, subspace, Optional.empty())));
  }

  /** For a cold start. */
  public static Patches none(CheckedSystem system) {
    return single(system.space(), Subspace.empty(system.terms().size()));
  }

  /** The place of the first patch that holds μ, or else of the nearest. */
  public int indexAt(Parameters mu) {
    for (int i = 0; i < all.size(); i++) {
      if (all.size() == 1 || all.get(i).contains(mu)) {
        return i;
      }
    }
    return IntStream.range(0, all.size())
        .boxed()
        .min(Comparator.comparingDouble(i -> distance(all.get(i).box(), mu)))
        .orElseThrow();
  }

  public boolean anyReduced() {
    return all.stream().anyMatch(patch -> patch.reduced().isPresent());
  }

  public Patch at(Parameters mu) {
    return all.get(indexAt(mu));
  }

  public void write(SectionWriter out) {
    out.writeInt(all.size());
    all.forEach(patch -> patch.write(out));
  }

  public static Patches read(SectionReader in, CheckedSystem system) {
    List<Patch> all = Stream.generate(() -> Patch.read(in, system)).limit(in.readCount()).toList();
    in.require(!all.isEmpty(), "a cell has no subspace");
    return new Patches(all);
  }

  /** Reads the one subspace of format 1. */
  public static Patches readSingle(SectionReader in, CheckedSystem system) {
    return single(system.space(), Subspace.read(in, system));
  }

  /** The box with the least excess is the one that holds μ moved into the cell, in any units. */
  private static double distance(ParameterSpace box, Parameters mu) {
    double sum = 0;
    for (Parameter range : box.parameters()) {
      double value = mu.get(range.name());
      sum += Math.max(0, Math.max(range.min() - value, value - range.max()));
    }
    return sum;
  }
}
