package dev.riesz.meshes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.Parameter;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.FieldRange;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.problem.Range;
import dev.riesz.api.spline.BilinearForm;
import dev.riesz.api.spline.SplineSettings;
import dev.riesz.api.spline.Unknown;
import dev.riesz.api.spline.WeakForm;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the runtime does with a problem that has several fields. */
class CoupledFieldsTest {
  private static final Riesz RIESZ = Riesz.builder().plugin(new TwoSpecies()).build();

  @AfterAll
  static void close() {
    RIESZ.close();
  }

  @Test
  void boundsKeepTheIntegralOfEachField() {
    Model model = RIESZ.prepare(Case.of("two-species"));
    Solution free = model.solve(Parameters.none());
    Solution bounded = model.with("bounds.min", 0).solve(Parameters.none());
    assertThat(Range.of(free.coefficients()).min()).isLessThan(-0.01);
    assertThat(Range.of(bounded.coefficients()).min()).isNotNegative();
    for (String total : List.of("a", "b")) {
      assertThat(bounded.quantities().get(total))
          .isCloseTo(free.quantities().get(total), withinPercentage(1e-8));
    }
  }

  @Test
  void anExportNamesTheUnknownsOfEachField(@TempDir Path folder) {
    List<Path> files = RIESZ.prepare(Case.of("two-species")).export(folder);
    assertThat(RIESZ.prepare(Case.read(files.get(files.size() - 1))).problem().fieldRanges())
        .containsExactly(new FieldRange("a", 0, 18, 1), new FieldRange("b", 18, 35, 1));
  }

  /** A step, which its projection overshoots, and a second field that is smooth. */
  private static final class TwoSpecies implements ProblemFamily {
    private static final Unknown A = Unknown.scalar("a");
    private static final Unknown B = Unknown.scalar("b");
    private static final SplineSettings SPACES = SplineSettings.of(16).withUnknowns(A, B);

    @Override
    public String name() {
      return "two-species";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public Problem build(ProblemRequest request) {
      WeakForm form = SPACES.weakForm(request);
      for (Unknown field : List.of(A, B)) {
        form.on(field)
            .operator(Coefficient.ONE, BilinearForm.MASS)
            .gram(BilinearForm.MASS)
            .quantity(field.name())
            .add(Coefficient.ONE, (u, p) -> u.value());
      }
      form.on(A).load(Coefficient.ONE, (v, p) -> p.x() > 0.5 ? v.value() : 0);
      form.on(B).load(Coefficient.ONE, (v, p) -> p.x() * v.value()).fix(form.side("left"));
      return form.assemble().build();
    }
  }
}
