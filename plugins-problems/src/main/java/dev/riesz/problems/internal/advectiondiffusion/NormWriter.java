package dev.riesz.problems.internal.advectiondiffusion;

import dev.riesz.api.Parameters;
import dev.riesz.api.Setting;
import dev.riesz.api.problem.Method;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.spline.BilinearForm;
import dev.riesz.api.spline.Flow;
import dev.riesz.api.spline.Region;
import dev.riesz.api.spline.WeakForm;
import dev.riesz.problems.internal.advectiondiffusion.Profiles.Varying;
import dev.riesz.problems.internal.affine.Algebra;
import dev.riesz.problems.internal.formula.Formula;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Writes the test norm that a case chooses. */
final class NormWriter {
  static final Setting<String> NORM =
      Setting.choice(
          "test.norm",
          List.of("flow", "h1"),
          "The test norm; flow follows the wind, and h1 ignores it and is less accurate.");

  private static final Formula NO_VALUE = new Formula.Constant(Double.NaN);

  private final boolean h1;
  private final boolean outdated;

  NormWriter(ProblemRequest request) {
    h1 = request.generation() == 1 || request.settings().get(NORM).equals("h1");
    outdated = request.generation() == 1 && request.method() == Method.OPTIMAL;
  }

  void write(WeakForm form, CaseLayout layout) {
    if (h1) {
      form.gram(BilinearForm.STIFFNESS).gram(form.boundary(), BilinearForm.MASS);
      return;
    }
    Profiles profiles = new Profiles(layout);
    List<Integer> axes = IntStream.range(0, form.dimension()).boxed().toList();
    List<Varying> wind = axes.stream().map(d -> profiles.of(e -> e.wind().get(d))).toList();
    List<List<Varying>> diffusion =
        axes.stream()
            .map(i -> axes.stream().map(j -> profiles.of(e -> e.diffusion().get(i, j))).toList())
            .toList();
    boolean isotropic =
        layout.materials().stream().allMatch(part -> part.equation().diffusion().isIsotropic());
    Varying reaction = profiles.of(Equation::reaction);
    Map<Region, Varying> values = new LinkedHashMap<>();
    Map<Region, Varying> transfers = new LinkedHashMap<>();
    for (BoundaryPatch patch : layout.patches()) {
      SideData data = patch.data();
      if (!Algebra.isZero(data.dirichlet())) {
        values.put(
            patch.faces(), profiles.of(Algebra.choose(data.dirichlet(), data.value(), NO_VALUE)));
      }
      if (!Algebra.isZero(data.transfer())) {
        transfers.put(patch.faces(), profiles.of(data.transfer()));
      }
    }
    form.flowNorm(
        mu -> {
          Flow flow =
              Flow.wind(at(wind, mu).toArray(Flow.Profile[]::new)).reaction(reaction.at(mu));
          flow =
              isotropic
                  ? flow.diffusion(diffusion.get(0).get(0).at(mu))
                  : flow.diffusion(diffusion.stream().map(row -> at(row, mu)).toList());
          for (Map.Entry<Region, Varying> value : values.entrySet()) {
            flow = flow.valueOn(value.getKey(), value.getValue().at(mu));
          }
          for (Map.Entry<Region, Varying> transfer : transfers.entrySet()) {
            flow = flow.transferOn(transfer.getKey(), transfer.getValue().at(mu));
          }
          return flow;
        });
  }

  Optional<String> warning() {
    return outdated
        ? Optional.of(
            "This model keeps the h1 test norm that it was trained in. Training it again is more accurate, since it takes the flow norm.")
        : Optional.empty();
  }

  private static List<Flow.Profile> at(List<Varying> entries, Parameters mu) {
    return entries.stream().map(entry -> entry.at(mu)).toList();
  }
}
