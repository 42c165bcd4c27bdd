package dev.riesz.output;

import com.google.common.base.Suppliers;
import dev.riesz.Model;
import dev.riesz.Probe;
import dev.riesz.Solution;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.io.AtomicFile;
import dev.riesz.api.problem.Evaluator;
import dev.riesz.api.problem.Tessellation;
import dev.riesz.output.internal.FileNames;
import dev.riesz.output.picture.Figure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What one solve found, as a summary, a picture, a page or a file for ParaView. An answer that did
 * not converge is marked in each. A report is not safe to share between threads.
 *
 * <pre>{@code
 * SolveReport report = SolveReport.of(model, model.solve(point));
 * report.write(Path.of("u.png"));
 * report.write(Path.of("u.vtu"));
 * }</pre>
 */
public final class SolveReport {
  /** What {@link #write} takes. */
  public static final List<String> EXTENSIONS =
      List.of(".png", ".svg", ".vtu", ".csv", ".html", ".mtx", MeshFile.EXTENSION);

  private final List<Answer> answers = new ArrayList<>();
  private final List<Answer> comparisons = new ArrayList<>();
  private final List<Probe> probes = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private Optional<Recording.Recorded> recorded = Optional.empty();

  private SolveReport(
      Model model, List<Solution> solutions, Supplier<Optional<Tessellation>> cells) {
    if (solutions.isEmpty()) {
      throw new BadInputException("A report needs a solution. Give at least one.");
    }
    for (Solution solution : solutions) {
      String label = solutions.size() > 1 ? "load " + (answers.size() + 1) : "";
      answers.add(new Answer(label, model, solution, cells));
    }
  }

  /** For one solution of a model. */
  public static SolveReport of(Model model, Solution solution) {
    return on(cellsOf(model), model, solution);
  }

  /** For the solutions of several loads at one point. */
  public static SolveReport of(Model model, List<Solution> loads) {
    return new SolveReport(model, loads, cellsOf(model));
  }

  /** With cells that the snapshots of a run share. */
  static SolveReport on(Supplier<Optional<Tessellation>> cells, Model model, Solution solution) {
    return new SolveReport(model, List.of(solution), cells);
  }

  /** Refuses a file that this model cannot fill. Call it before a long solve. */
  public static void check(Model model, Path file) {
    String extension = FileNames.extension(file, EXTENSIONS);
    if (extension.equals(".vtu")) {
      SolutionFiles.requirePositions(model, "'" + file + "'");
    } else if (extension.equals(MeshFile.EXTENSION)) {
      MeshFile.check(model, file);
    }
  }

  /** Names the first answer, to tell it from those that it is compared with. */
  public SolveReport label(String label) {
    answers.set(0, first().labelled(label));
    return this;
  }

  /** Shows another solve beside this one: in the summary, the picture and the page. */
  public SolveReport compare(String label, Model model, Solution solution) {
    comparisons.add(new Answer(label, model, solution, cellsOf(model)));
    return this;
  }

  /** Adds the values that a probe reads to the summary. */
  public SolveReport probe(Probe probe) {
    probes.addAll(first().model().check(probe));
    return this;
  }

  /** Adds a remark of the host's own. */
  public SolveReport note(String line) {
    notes.add(line);
    return this;
  }

  /** Adds a warning of the host's own. */
  public SolveReport warning(String line) {
    warnings.add(line);
    return this;
  }

  /** The answer for each load. */
  public List<Answer> answers() {
    return List.copyOf(answers);
  }

  /** The answers that were added to compare with. */
  public List<Answer> comparisons() {
    return List.copyOf(comparisons);
  }

  /** The case's title or else the problem's name, with the parameters. */
  public String title() {
    Model model = first().model();
    String name = String.valueOf(model.settings().asMap().getOrDefault("title", ""));
    Parameters point = first().solution().parameters();
    return (name.isBlank() ? model.name() : name) + (point.asMap().isEmpty() ? "" : " at " + point);
  }

  /** The summary's labelled lines. With several answers, they hold what those share. */
  public Map<String, String> facts() {
    return Summary.facts(this);
  }

  /** A header and a row for each answer, if there are several; or else nothing. */
  public List<List<String>> table() {
    return all().size() > 1 ? Summary.table(this) : List.of();
  }

  /** The host's warnings, then the solutions'. One that holds for only some says for which. */
  public List<String> warnings() {
    return Stream.concat(warnings.stream(), remarks(Solution::warnings)).distinct().toList();
  }

  /** The host's remarks, then the problem's and the solutions'. */
  public List<String> notes() {
    return Stream.of(
            notes.stream(), first().model().problem().notes().stream(), remarks(Solution::notes))
        .flatMap(lines -> lines)
        .distinct()
        .toList();
  }

  /** Whether every answer converged. */
  public boolean converged() {
    return failure().isEmpty();
  }

  /** The picture, under its title. */
  public Figure figure() {
    return SolutionFigure.titled(this);
  }

  /** The page, to which a host may add sections before writing it. */
  public Page page() {
    return SolutionPage.of(this);
  }

  /** The file for ParaView, to which a host may add arrays before writing it. */
  public Vtu vtu() {
    return SolutionFiles.vtu(this);
  }

  /**
   * Writes the format that the name ends in. An earlier file at the path stays whole until the new
   * one is.
   */
  public void write(Path file) {
    switch (FileNames.extension(file, EXTENSIONS)) {
      case ".html" -> page().write(file);
      case ".vtu" -> vtu().write(file);
      case ".csv" -> AtomicFile.writeText(file, out -> SolutionFiles.writeCsv(this, out));
      case ".mtx" -> AtomicFile.writeText(file, out -> SolutionFiles.writeCoefficients(this, out));
      case MeshFile.EXTENSION -> MeshFile.write(first().model(), file);
      default -> figure().write(file);
    }
  }

  SolveReport recorded(Recording.Recorded run) {
    recorded = Optional.of(run);
    return this;
  }

  /** The earlier times, if the answer is the end of a run. */
  Optional<Recording.Recorded> recorded() {
    return recorded;
  }

  Answer first() {
    return answers.get(0);
  }

  /** The probes, one for each number that they read. */
  public List<Probe> probes() {
    return List.copyOf(probes);
  }

  /** Every answer, in the order in which they are shown. */
  List<Answer> all() {
    return Stream.concat(comparisons.stream(), answers.stream()).toList();
  }

  /** The words that mark an output, if any answer failed to converge. */
  Optional<String> failure() {
    List<Answer> failed = all().stream().filter(answer -> !answer.solution().converged()).toList();
    return failed.stream()
        .findFirst()
        .map(
            first ->
                "NOT CONVERGED: "
                    + first.prefix()
                    + first.effort()
                    + (failed.size() > 1 ? ", and " + (failed.size() - 1) + " more" : ""));
  }

  private Stream<String> remarks(Function<Solution, List<String>> kind) {
    List<Answer> all = all();
    Set<String> shared = new HashSet<>(kind.apply(first().solution()));
    all.forEach(answer -> shared.retainAll(kind.apply(answer.solution())));
    return all.stream()
        .flatMap(
            answer ->
                kind.apply(answer.solution()).stream()
                    .map(line -> shared.contains(line) ? line : answer.prefix() + line));
  }

  static Supplier<Optional<Tessellation>> cellsOf(Model model) {
    return Suppliers.memoize(() -> model.problem().evaluator().map(Evaluator::tessellation));
  }
}
