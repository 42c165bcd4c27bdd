package dev.riesz.output;

import dev.riesz.Model;
import dev.riesz.Snapshot;
import dev.riesz.api.problem.Domain;
import dev.riesz.api.problem.Evaluator;
import dev.riesz.api.problem.FieldRange;
import dev.riesz.api.problem.NamedField;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.Range;
import dev.riesz.api.problem.Tessellation;
import dev.riesz.api.text.Numbers;
import dev.riesz.output.internal.EvenPicks;
import dev.riesz.output.internal.FieldValues;
import dev.riesz.output.internal.Sections;
import dev.riesz.output.picture.Axis;
import dev.riesz.output.picture.ColourScale;
import dev.riesz.output.picture.Figure;
import dev.riesz.output.picture.Panel;
import dev.riesz.output.picture.Panels;
import dev.riesz.output.picture.Plot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A few states of a run. They are drawn at its end, when the range of the colours is known. */
final class Film {
  static final int MOST_FRAMES = 100;

  private static final int PROFILES = 5;

  /** The coefficients are kept only for a problem that has no fields. */
  private record Frame(double time, List<NamedField> fields, double[] coefficients) {
    String label() {
      return "t = " + Numbers.rounded(time, 6);
    }
  }

  private final Problem problem;
  private final EvenPicks schedule;
  private final List<Frame> frames = new ArrayList<>();

  Film(Model model, EvenPicks schedule) {
    problem = model.problem();
    this.schedule = schedule;
  }

  void add(Snapshot now) {
    if (schedule.picks(now.step())) {
      List<NamedField> fields = now.fields();
      frames.add(
          new Frame(now.time(), fields, fields.isEmpty() ? now.coefficients() : new double[0]));
    }
  }

  void addSlider(Page page) {
    List<Function<Frame, List<Panel>>> views =
        problem.evaluator().map(this::viewsOfFields).orElseGet(this::viewsOfCoefficients);
    page.slider(
        frames.stream().map(Frame::label).toList(),
        i ->
            new Figure(
                "", views.stream().flatMap(view -> view.apply(frames.get(i)).stream()).toList()));
  }

  /** On a line, each field at a few times in one plot. */
  List<Panel> profiles() {
    Optional<Domain> line =
        problem.evaluator().map(Evaluator::domain).filter(domain -> domain.dimension() == 1);
    if (line.isEmpty()) {
      return List.of();
    }
    double[][] xs = Sections.alongX(line.get());
    EvenPicks shown = new EvenPicks(frames.size() - 1, PROFILES);
    List<Panel> plots = new ArrayList<>();
    for (int k = 0; k < frames.get(0).fields().size(); k++) {
      Plot plot = new Plot(title(frames.get(0), k) + " in time", Axis.linear("x"), Axis.linear(""));
      for (int i : IntStream.range(0, frames.size()).filter(shown::picks).toArray()) {
        NamedField field = frames.get(i).fields().get(k);
        plot.line(frames.get(i).label(), xs[0], line.get().sample(field.components().get(0), xs));
      }
      plots.add(plot);
    }
    return plots;
  }

  private List<Function<Frame, List<Panel>>> viewsOfFields(Evaluator evaluator) {
    Tessellation cells = evaluator.tessellation();
    List<Function<Frame, List<Panel>>> views = new ArrayList<>();
    for (int k : IntStream.range(0, frames.get(0).fields().size()).toArray()) {
      ColourScale scale =
          spanning(
              frame ->
                  FieldValues.magnitude(
                      frame.fields().get(k).components().stream()
                          .map(cells::sample)
                          .toArray(double[][]::new)));
      views.add(
          frame ->
              Panels.field(
                  cells.domain(),
                  new NamedField(title(frame, k), frame.fields().get(k).components()),
                  scale));
    }
    return views;
  }

  private List<Function<Frame, List<Panel>>> viewsOfCoefficients() {
    List<Function<Frame, List<Panel>>> views = new ArrayList<>();
    for (FieldRange part :
        SolutionFigure.parts("Solution", problem, frames.get(0).coefficients().length)) {
      ColourScale scale = spanning(frame -> part.select(frame.coefficients()));
      views.add(
          frame -> SolutionFigure.part(part.name(), problem, part, frame.coefficients(), scale));
    }
    return views;
  }

  private ColourScale spanning(Function<Frame, double[]> values) {
    Range range = frames.stream().map(values).map(Range::of).reduce(Range::join).orElseThrow();
    return ColourScale.between(range.min(), range.max());
  }

  private static String title(Frame frame, int field) {
    String name = frame.fields().get(field).name();
    return name.equals(NamedField.SOLUTION) ? "Solution" : name;
  }
}
