package dev.riesz.examples.benchmark;

import dev.riesz.Model;
import dev.riesz.Solution;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Problem;
import dev.riesz.linalg.internal.kernel.Dense;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Whole {@code riesz sweep} commands on trained models, against the peer. */
final class SweepPart {
  /**
   * One sweep.
   *
   * @param tolerance the {@code solver.tolerance} of training, or null for the default
   * @param share its points, as a share of {@code --samples}: fewer where many need a full solve
   * @param compared whether the peer and plain solves run as well
   * @param probe a position, or none
   */
  private record Sweep(
      Subject subject,
      @Nullable String tolerance,
      double share,
      boolean compared,
      double... probe) {
    Subject trained() {
      return tolerance == null ? subject : subject.with("solver.tolerance=" + tolerance);
    }
  }

  private SweepPart() {}

  static void run(Bench bench) throws IOException {
    String peer = bench.peer().name();
    List<List<String>> speeds = new ArrayList<>();
    List<List<String>> trainings = new ArrayList<>();
    for (Sweep sweep : sweeps(bench)) {
      Models.Training training = bench.models.train(sweep.trained(), false);
      List<String> title =
          List.of(
              sweep.subject().label(), Objects.requireNonNullElse(sweep.tolerance(), "default"));
      Model model = bench.riesz.load(training.file());
      speeds.add(Bench.joined(title, speed(bench, sweep, training, model)));
      trainings.add(Bench.joined(title, cost(bench, sweep, training, model)));
    }
    bench.table(
        "Sweep",
        "Whole `riesz sweep` commands over Sobol points, from starting Java to the finished CSV file. The peer is charged for forming B(μ) and L(μ), factoring and solving to a true residual of 1e-10, but not for its analysis.",
        List.of(
            "Problem",
            "Tolerance",
            "Points",
            "Converged",
            "Seconds",
            "µs for each",
            peer + " saddle point, ms",
            "Times faster",
            peer + " Galerkin, ms",
            "Times faster"),
        speeds);
    bench.table(
        "The models of that sweep",
        "Trained without H, from assembly to the saved file. Differences are the largest from a plain solve at the default tolerance: of the probe and the quantities, and of the coefficients in the relative 2-norm.",
        List.of(
            "Problem",
            "Tolerance",
            "Unknowns",
            "Training, s",
            "File, MB",
            "Difference in outputs",
            "In the solution"),
        trainings);
  }

  static void train(Bench bench) throws IOException {
    for (Sweep sweep : sweeps(bench)) {
      bench.models.train(sweep.trained(), false);
    }
  }

  private static List<Sweep> sweeps(Bench bench) {
    Options options = bench.options;
    int n = options.elements;
    Subject layer = Subject.benchmarkCase("layer");
    Subject fin = Subject.benchmarkCase("thermal-fin");
    Subject hemker = Subject.benchmarkCase("hemker-mesh");
    Subject skew = Subject.formulas("skew-advection", Math.max(2, n / 2));
    List<Sweep> sweeps =
        new ArrayList<>(
            List.of(
                new Sweep(layer.on(Math.max(2, n / 4), 2), null, 1, false, 0.9, 0.5),
                new Sweep(layer.on(n, 2), null, 1, true, 0.9, 0.5),
                new Sweep(layer.on(2 * n, 2), null, 1, false, 0.9, 0.5),
                // This family is checked on the mesh, so its points cost far more.
                new Sweep(Subject.helmholtz(n), null, 0.01, true, 0.9, 0.5),
                new Sweep(fin.with("training.local-subspaces=8"), "1e-3", 1, true),
                new Sweep(fin, null, 0.0005, true),
                new Sweep(hemker, null, 1, true, 4, 1),
                new Sweep(skew, "1e-4", 0.25, true, 0.5, 0.5)));
    options.givenCases().forEach(given -> sweeps.add(new Sweep(given, null, 1, true)));
    return sweeps.stream().filter(sweep -> !bench.chosen(sweep.subject()).isEmpty()).toList();
  }

  private static List<String> speed(Bench bench, Sweep sweep, Models.Training training, Model model)
      throws IOException {
    int points = (int) Math.ceil(sweep.share() * bench.options.samples);
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "sweep",
                training.file().toAbsolutePath().toString(),
                "--samples=" + points,
                "--no-error-l2",
                "--output=rows.csv",
                "--json"));
    if (sweep.probe().length > 0) {
      arguments.add(
          Arrays.stream(sweep.probe())
              .mapToObj(Double::toString)
              .collect(Collectors.joining(",", "--probe=", "")));
    }
    bench.note("Sweeping " + sweep.subject().label());
    Command command = bench.command(arguments);
    double each = command.seconds() / points;
    Optional<Spread> saddle =
        sweep.compared()
            ? Optional.of(bench.saddleTimes(sweep.subject(), model))
            : Optional.empty();
    Optional<Spread> galerkin =
        sweep.compared()
            ? galerkinTimes(bench, sweep.subject(), bench.points(model))
            : Optional.empty();
    return List.of(
        Integer.toString(points),
        bench.converged((int) command.number("converged"), points),
        Spread.figure(command.seconds()),
        Spread.figure(1e6 * each),
        saddle.map(Spread::milliseconds).orElse("–"),
        saddle.map(times -> Spread.figure(times.median() / each)).orElse("–"),
        galerkin.map(Spread::milliseconds).orElse("–"),
        galerkin.map(times -> Spread.figure(times.median() / each)).orElse("–"));
  }

  private static List<String> cost(Bench bench, Sweep sweep, Models.Training training, Model model)
      throws IOException {
    double outputs = Double.NaN;
    double solution = Double.NaN;
    if (sweep.tolerance() != null) {
      outputs = 0;
      solution = 0;
      Model plain = bench.model(sweep.subject());
      for (Parameters point : bench.points(model, 4 * bench.options.points)) {
        Solution exact = plain.solve(point);
        Solution quick = model.solve(point);
        bench.converged(List.of(exact, quick));
        outputs = Math.max(outputs, outputGap(exact, quick, sweep.probe()));
        double[] gap = quick.coefficients().clone();
        Dense.axpy(-1, exact.coefficients(), gap);
        solution = Math.max(solution, Dense.norm(gap) / Dense.norm(exact.coefficients()));
      }
    }
    return List.of(
        Integer.toString(model.trialSize()),
        Spread.figure(training.seconds()),
        Spread.figure(training.bytes() / 1e6),
        Spread.small(outputs),
        Spread.small(solution));
  }

  private static double outputGap(Solution exact, Solution quick, double[] probe) {
    double gap = probe.length == 0 ? 0 : Math.abs(exact.probe(probe) - quick.probe(probe));
    for (var quantity : exact.quantities().entrySet()) {
      double other = quick.quantities().getOrDefault(quantity.getKey(), Double.NaN);
      gap = Math.max(gap, Math.abs(quantity.getValue() - other));
    }
    return gap;
  }

  /** Empty for a family that has only rectangular matrices. */
  private static Optional<Spread> galerkinTimes(
      Bench bench, Subject subject, List<Parameters> points) throws IOException {
    Subject square = subject.with("method=galerkin");
    try {
      Problem problem = bench.model(square).problem();
      return Optional.of(bench.ownLoadTimes(square, problem, points));
    } catch (BadInputException refused) {
      bench.note(subject.label() + ": " + refused.getMessage());
      return Optional.empty();
    }
  }
}
