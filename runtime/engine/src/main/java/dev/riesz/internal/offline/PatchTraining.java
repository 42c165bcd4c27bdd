package dev.riesz.internal.offline;

import dev.riesz.api.Parameter;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Work;
import dev.riesz.api.text.Numbers;
import dev.riesz.internal.reduced.Patch;
import dev.riesz.internal.reduced.Patches;
import dev.riesz.internal.reduced.ReducedSystem;
import dev.riesz.internal.reduced.Reduction;
import dev.riesz.internal.reduced.Subspace;
import dev.riesz.internal.settings.CoreSettings;
import dev.riesz.internal.settings.OnlineChoices;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.lowrank.Slab;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Covers one parameter cell with local subspaces. Where one grows too large to be quick, its box is
 * halved along the axis on which the solution changes most.
 */
final class PatchTraining {
  /** Limits the stored products, which every warm solve reads once. */
  private static final double MOST_PRODUCT_ENTRIES = 4e6;

  /** The work for each vector grows with the square of the number of terms. */
  static final int MOST_TERMS = 100;

  /** A box is halved rather than given more vectors than this. */
  private static final int QUICK_SIZE = 64;

  /** A subspace that is to end within this factor of that size is cheaper to finish. */
  private static final double NEARLY = 1.2;

  private static final int POINTS_PER_AXIS = 7;

  private final Offline offline;
  private final OnlineChoices choices;
  private final CheckedSystem system;
  private final int limit;
  private final Work work;
  private final List<SubspaceTraining.Trial> trials = new ArrayList<>();
  private boolean gaveUp;

  PatchTraining(Offline offline, OnlineChoices choices, Work work) {
    this.offline = offline;
    this.choices = choices;
    this.work = work;
    system = offline.system(work);
    int terms = system.terms().size();
    limit =
        terms > MOST_TERMS
            ? 0
            : Math.min(
                choices.settings().get(CoreSettings.SUBSPACE_SIZE),
                (int) Math.sqrt(4 * MOST_PRODUCT_ENTRIES / (terms * (terms + 1))));
  }

  Patches run() {
    int allowed = choices.settings().get(CoreSettings.LOCAL_SUBSPACES);
    if (!choices.settings().has(CoreSettings.LOCAL_SUBSPACES)) {
      // Cells divide the box already, and each subspace costs training time and megabytes.
      allowed = Math.max(2, allowed / system.problem().cells().all().size());
    }
    return limit == 0
        ? Patches.none(system)
        : new Patches(cover(system.space(), List.of(), allowed));
  }

  /** The subspaces, in words. */
  String describe(Patches patches) {
    IntSummaryStatistics sizes =
        patches.all().stream().mapToInt(patch -> patch.subspace().size()).summaryStatistics();
    if (sizes.getMax() == 0) {
      return system.terms().size() > MOST_TERMS
          ? "none, since B has over %s terms".formatted(MOST_TERMS)
          : gaveUp
              ? "none, since %s vectors are too few to pass the check".formatted(limit)
              : "none";
    }
    return sizes.getCount() == 1
        ? "%s vectors from %s points".formatted(sizes.getMax(), trials.size())
        : "%s local subspaces of %s to %s vectors, from %s points"
            .formatted(sizes.getCount(), sizes.getMin(), sizes.getMax(), trials.size());
  }

  /** The largest ratio of a guess's true error to its residual; infinite if none was seen. */
  double errorPerResidual() {
    return trials.stream()
        .filter(trial -> trial.guess() < 1 && trial.errorPerResidual() > 0)
        .mapToDouble(SubspaceTraining.Trial::errorPerResidual)
        .max()
        .orElse(Double.POSITIVE_INFINITY);
  }

  Optional<String> warning() {
    DoubleSummaryStatistics stalled =
        trials.stream()
            .mapToDouble(SubspaceTraining.Trial::stalledAt)
            .filter(residual -> residual > choices.tolerance())
            .summaryStatistics();
    return stalled.getCount() == 0
        ? Optional.empty()
        : Optional.of(
            "At %s of %s training points the residual stayed above solver.tolerance, at up to %s. Solves there may not converge; if so, raise the tolerance."
                .formatted(
                    stalled.getCount(), trials.size(), Numbers.rounded(stalled.getMax(), 2)));
  }

  private List<Patch> cover(
      ParameterSpace box, List<SubspaceTraining.Snapshot> known, int allowed) {
    SubspaceTraining search = new SubspaceTraining(offline, choices, box, known, work);
    int quick = Math.min(limit, QUICK_SIZE);
    if (search.growTo(quick)) {
      return List.of(finish(box, search, true));
    }
    // With one parameter the residual falls geometrically with the number of vectors, and halving
    // the box about halves that number. With more, both gains are smaller.
    long axes = box.parameters().stream().filter(range -> range.min() < range.max()).count();
    double power = Math.min(1.5, 1 + (axes - 1) / 8.0);
    double needed = quick / Math.pow(Math.max(1e-3, search.headway()), power);
    boolean hopeless = needed / Math.pow(allowed, 1 / (0.3 + 0.7 * axes)) > limit;
    // Whoever sets the number of subspaces wants quick solves, and will wait for them.
    boolean nearlyThere =
        !choices.settings().has(CoreSettings.LOCAL_SUBSPACES)
            && needed < NEARLY * quick
            && NEARLY * NEARLY * quick <= limit;
    if (axes > 0 && allowed > 1 && !hopeless && !nearlyThere) {
      return coverHalves(box, search, allowed);
    }
    boolean worthGrowing = needed <= limit || poorGuessesHelp();
    return List.of(finish(box, search, worthGrowing && search.growTo(limit)));
  }

  private List<Patch> coverHalves(ParameterSpace box, SubspaceTraining search, int allowed) {
    trials.addAll(search.trials());
    int axis = richestAxis(box, search);
    List<Patch> lower = cover(half(box, axis, 0), search.snapshots(), allowed / 2);
    List<Patch> upper = cover(half(box, axis, 1), search.snapshots(), allowed - lower.size());
    return Stream.concat(lower.stream(), upper.stream()).toList();
  }

  private Patch finish(ParameterSpace box, SubspaceTraining search, boolean complete) {
    trials.addAll(search.trials());
    boolean passes =
        complete || search.recentTrials().stream().anyMatch(SubspaceTraining.Trial::passed);
    if (!passes && !poorGuessesHelp()) {
      gaveUp = true;
      return new Patch(box, Subspace.empty(system.terms().size()), Optional.empty());
    }
    Subspace subspace = search.finish();
    work.progress("Reducing the check", 0, 1);
    Optional<ReducedSystem> reduced =
        passes
            ? Reduction.of(
                system, offline.defectScale(work), subspace, box, choices.tolerance(), work)
            : Optional.empty();
    return new Patch(box, subspace, reduced);
  }

  /**
   * A direct factor converges in one step from anywhere, so a guess that fails saves it nothing.
   */
  private boolean poorGuessesHelp() {
    return !offline
        .preconditioners(work)
        .named(choices.preconditioner(), work)
        .key()
        .equals("direct");
  }

  /** The axis along which the guesses have the most slowly falling singular values. */
  private int richestAxis(ParameterSpace box, SubspaceTraining search) {
    int richest = 0;
    double most = Double.NEGATIVE_INFINITY;
    for (int axis = 0; axis < box.dimension(); axis++) {
      Parameter range = box.parameters().get(axis);
      double richness =
          range.min() < range.max()
              ? richness(box, axis, 0.25, search) + richness(box, axis, 0.75, search)
              : Double.NEGATIVE_INFINITY;
      if (richness > most) {
        most = richness;
        richest = axis;
      }
    }
    return richest;
  }

  private double richness(ParameterSpace box, int axis, double elsewhere, SubspaceTraining search) {
    int n = system.trialSize();
    Slab line = new Slab(n, POINTS_PER_AXIS);
    double[] unit = new double[box.dimension()];
    Arrays.fill(unit, elsewhere);
    for (int i = 0; i < POINTS_PER_AXIS; i++) {
      unit[axis] = (i + 0.5) / POINTS_PER_AXIS;
      double[] x = search.guess(box.fromUnit(unit)).x();
      Dense.axpy(n, 1 / Math.max(Double.MIN_NORMAL, Dense.norm(x)), x, 0, line.values(), i * n);
    }
    return Arrays.stream(line.singularValues(POINTS_PER_AXIS))
        .map(value -> Math.log(Math.max(value, choices.tolerance())))
        .sum();
  }

  private static ParameterSpace half(ParameterSpace box, int axis, int which) {
    List<Parameter> ranges = new ArrayList<>(box.parameters());
    Parameter range = ranges.get(axis);
    double middle = range.fromUnit(0.5);
    ranges.set(
        axis,
        which == 0
            ? Patch.narrowed(range, range.min(), middle)
            : Patch.narrowed(range, middle, range.max()));
    return new ParameterSpace(ranges);
  }
}
