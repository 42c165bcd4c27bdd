package dev.riesz.api.internal.form;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Setting;
import dev.riesz.api.Settings;
import java.util.List;

/** The {@code trial.*} and {@code test.*} settings. */
public record DegreeSettings(int defaultTrialDegree) {
  /** Past this, a B-spline basis is too ill-conditioned for double precision even in 1D. */
  private static final int MAX_DEGREE = 20;

  private static final Setting<Integer> TRIAL_CONTINUITY =
      Setting.integer(
          "trial.continuity",
          0,
          MAX_DEGREE - 1,
          "Continuous derivatives between elements; by default the trial degree - 1.");
  private static final Setting<Integer> TEST_DEGREE =
      Setting.integer(
          "test.degree",
          1,
          MAX_DEGREE,
          "Degree of the test functions; by default the larger of 2 and the trial degree, and with mesh.file the trial degree + 1.");
  private static final Setting<Integer> TEST_CONTINUITY =
      Setting.integer(
              "test.continuity",
              0,
              MAX_DEGREE - 1,
              "Continuous derivatives of the test splines between elements.")
          .withDefault(0);

  public List<Setting<?>> settings() {
    return List.of(trialDegree(), TRIAL_CONTINUITY, TEST_DEGREE, TEST_CONTINUITY);
  }

  public Smoothness trial(Settings settings) {
    int degree = settings.get(trialDegree());
    return checked("trial", degree, settings.find(TRIAL_CONTINUITY).orElse(degree - 1));
  }

  public Smoothness test(Settings settings) {
    int degree = settings.find(TEST_DEGREE).orElse(Math.max(2, settings.get(trialDegree())));
    return checked("test", degree, settings.get(TEST_CONTINUITY));
  }

  /** On a mesh, where both spaces are only continuous. */
  public Smoothness meshTrial(Settings settings) {
    return new Smoothness(settings.get(trialDegree()), 0);
  }

  public Smoothness meshTest(Settings settings) {
    return new Smoothness(settings.find(TEST_DEGREE).orElse(settings.get(trialDegree()) + 1), 0);
  }

  private Setting<Integer> trialDegree() {
    return Setting.integer("trial.degree", 1, MAX_DEGREE, "Degree of the solution's polynomials.")
        .withDefault(defaultTrialDegree);
  }

  private static Smoothness checked(String space, int degree, int continuity) {
    if (continuity >= degree) {
      throw new BadInputException(
          "%s.continuity = %s is too high for degree %s. Give at most %s, or raise %s.degree."
              .formatted(space, continuity, degree, degree - 1, space));
    }
    return new Smoothness(degree, continuity);
  }
}
