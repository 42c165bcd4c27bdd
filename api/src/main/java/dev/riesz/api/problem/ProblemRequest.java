package dev.riesz.api.problem;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameter;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Plugin;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a family builds its problem from.
 *
 * @param settings the case's settings
 * @param parameters the parameter box, after the case's changes
 * @param method with {@link Method#GALERKIN}, test with the trial space
 * @param files the only way to read files, so that a model can carry them
 * @param work threads, progress and cancellation
 */
public record ProblemRequest(
    Settings settings, ParameterSpace parameters, Method method, CaseFiles files, Work work) {
  private static final String GENERATION = "api-generation";

  /** A request for tests: the family's own ranges, and files from the working directory. */
  public static ProblemRequest of(ProblemFamily family, Settings settings) {
    ProblemRequest request =
        new ProblemRequest(
            settings,
            new ParameterSpace(family.parameters()),
            Method.OPTIMAL,
            path -> Files.newInputStream(Path.of(path)),
            Work.SERIAL);
    return family.time(settings).map(request::withTime).orElse(request);
  }

  /** The time steps, for a family that has {@linkplain ProblemFamily#time announced} some. */
  public Optional<TimeSteps> time() {
    return TimeSteps.from(settings);
  }

  /** This steady request made time-dependent: the time becomes its last parameter. */
  public ProblemRequest withTime(TimeSteps steps) {
    if (parameters.names().contains(TimeSteps.TIME)) {
      throw new BadInputException(
          "In a time-dependent case, 't' is the time. Rename the parameter, to t0 for example.");
    }
    List<Parameter> axes = new ArrayList<>(parameters.parameters());
    axes.add(Parameter.linear(TimeSteps.TIME, 0, steps.end()));
    return new ProblemRequest(
        settings.with(TimeSteps.END.key(), steps.end()).with(TimeSteps.STEPS.key(), steps.count()),
        new ParameterSpace(axes),
        method,
        files,
        work);
  }

  /**
   * The API generation whose results the problem must reproduce: the one that trained a model that
   * is being opened, or else {@link Plugin#API_VERSION}. A family that changes a default keeps its
   * saved models valid by building them the earlier way.
   */
  public int generation() {
    return settings.asMap().get(GENERATION) instanceof Number given
        ? given.intValue()
        : Plugin.API_VERSION;
  }

  /** This request for another generation. It travels in the settings, so copies of them keep it. */
  public ProblemRequest withGeneration(int generation) {
    return generation == generation()
        ? this
        : new ProblemRequest(
            settings.with(GENERATION, generation), parameters, method, files, work);
  }
}
