package dev.riesz.cli.internal.solve;

import static dev.riesz.cli.internal.Invocation.riesz;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.cli.internal.Invocation;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Systems on which a residual below the tolerance can belong to a wrong answer. */
class HiddenErrorTest {
  /** The boundary penalty on the last element is 1e11, and swamps the norm of the residual. */
  private static final String GRADED =
      "eriksson-johnson --set mesh.elements=[40,4] --set mesh.grading=[\"halving\",\"uniform\"]";

  @TempDir Path folder;

  @Test
  void aSteeplyGradedMeshGivesTheExactSolution() {
    assertThat(errorL2(riesz("solve " + GRADED + " -p epsilon=1e-2 --json"))).isLessThan(5e-3);
  }

  @Test
  void soDoesItsWarmStart() {
    Path model = folder.resolve("graded.riesz");
    riesz(
            "train "
                + GRADED
                + " --set training.hierarchy=false --set training.subspace-size=4"
                + " --set parameters.epsilon.min=5e-3 --set parameters.epsilon.max=2e-2 -o",
            model)
        .exits(0);
    assertThat(errorL2(riesz("solve -p epsilon=1.3e-2 --json", model))).isLessThan(5e-3);
  }

  @Test
  void anErrorThatTheIterationsCannotRemoveIsNotCalledConverged() {
    Invocation run =
        riesz(
                "solve "
                    + GRADED
                    + " -p epsilon=1e-2 --set solver.max-iterations=9"
                    + " --set solver.preconditioner=modes --json")
            .exits(1);
    assertThat(run.json().get("residual").getAsDouble()).isLessThan(1e-10);
    assertThat(run.err()).contains("relative error", "solver.max-iterations");
  }

  @Test
  void compressionDoesNotChangeTheAnswerNearAResonance() {
    String solve =
        "solve helmholtz -p kappa=4.4429 --set mesh.elements=12 --set method=galerkin --json";
    assertThat(errorL2(riesz(solve + " --solver bicgstab --set online.operator=hierarchical")))
        .isCloseTo(errorL2(riesz(solve)), within(1e-5));
  }

  @Test
  void aReactionThatVanishesLeavesAnInsulatedBoxWithoutASolution() {
    String solve =
        "solve advection-diffusion --set mesh.elements=3 --set parameters.c=1"
            + " --set equation.diffusion=1 --set equation.source=1 --set equation.reaction=c";
    riesz(solve + " -p c=0").isRefused("not unique at c = 0");
    riesz(solve + " -p c=1").exits(0);
  }

  @Test
  void withoutDiffusionAValueMustLieOnTheInflow() {
    String solve =
        "solve advection-diffusion --set mesh.elements=3 --set equation.diffusion=0"
            + " --set boundary=[{sides=[\"right\"],value=1}] --set equation.wind=";
    riesz(solve + "[1,0]").isRefused("not unique:");
    riesz(solve + "[-1,0]").exits(0);
  }

  private static double errorL2(Invocation run) {
    return run.exits(0).json().get("errorL2").getAsDouble();
  }
}
