package dev.riesz.api.problem;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Setting;
import dev.riesz.api.Settings;
import dev.riesz.api.text.Numbers;
import java.util.Optional;

/**
 * Equal steps from t = 0 to an end. Each takes two implicit stages, and each stage is a steady
 * problem in which ∂u/∂t has become a reaction of strength {@link #rate}.
 *
 * @param end the last time
 * @param count the number of steps
 */
public record TimeSteps(double end, int count) {
  /** The parameter under which a time-dependent problem's functions of μ get the time. */
  public static final String TIME = "t";

  /** The setting {@code time.end}, for a family to declare. */
  public static final Setting<Double> END =
      Setting.of(
          "time.end",
          "a number above 0",
          "The end of a time-dependent run, which starts at t = 0.",
          TimeSteps::positive);

  /** The setting {@code time.steps}, for a family to declare. */
  public static final Setting<Integer> STEPS =
      Setting.integer("time.steps", 1, 100_000_000, "The number of equal time steps.");

  /** The diagonal entry a that makes the two-stage scheme second order and L-stable. */
  private static final double DIAGONAL = 1 - Math.sqrt(0.5);

  /** Refuses steps that cannot be taken. */
  public TimeSteps {
    if (!(end > 0) || !Double.isFinite(end) || count < 1 || end / count < 1e-100) {
      throw new BadInputException(
          "%s steps cannot reach t = %s. Give a positive time.end and time.steps."
              .formatted(count, Numbers.brief(end)));
    }
  }

  /** The steps that the two settings give, or nothing if neither is there. */
  public static Optional<TimeSteps> from(Settings settings) {
    if (settings.has(END) != settings.has(STEPS)) {
      throw new BadInputException(
          "A time-dependent case needs both time.end and time.steps. Add %s."
              .formatted((settings.has(END) ? STEPS : END).key()));
    }
    return settings.find(END).map(last -> new TimeSteps(last, settings.get(STEPS)));
  }

  /** Δt. */
  public double length() {
    return end / count;
  }

  /** The time after some steps. */
  public double at(int step) {
    return step == count ? end : end * step / count;
  }

  /** 1/(aΔt), the factor of the mass form in a stage. The test norm must allow for it. */
  public double rate() {
    return 1 / (DIAGONAL * length());
  }

  private static double positive(Object value) {
    double number = ((Number) value).doubleValue();
    if (!(number > 0) || !Double.isFinite(number)) {
      throw new IllegalArgumentException();
    }
    return number;
  }
}
