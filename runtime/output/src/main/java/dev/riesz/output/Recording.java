package dev.riesz.output;

import dev.riesz.Probe;
import dev.riesz.Snapshot;
import dev.riesz.TransientModel;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.output.internal.EvenPicks;
import dev.riesz.output.internal.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs a time-dependent model, and records it in memory that does not grow with the steps. The
 * report is that of the end time, with curves against time in its picture and a slider on its page.
 *
 * <pre>{@code
 * Recording recording = Recording.of(model).probe(Probe.at(1)).streamTo(Path.of("u.pvd"));
 * recording.run(point).write(Path.of("u.html"));
 * }</pre>
 */
public final class Recording {
  /** What {@link #streamTo} takes. */
  public static final List<String> EXTENSIONS = List.of(".pvd", ".csv");

  private static final int USUAL_SNAPSHOTS = 50;

  private final TransientModel model;
  private final List<Probe> probes = new ArrayList<>();
  private final List<Path> series = new ArrayList<>();
  private final List<Path> tables = new ArrayList<>();
  private int snapshots = USUAL_SNAPSHOTS;

  private Recording(TransientModel model) {
    this.model = model;
  }

  /** Records the model's quantities, and 50 snapshots after the initial one. */
  public static Recording of(TransientModel model) {
    return new Recording(model);
  }

  /** Also records what a probe reads, at every step. */
  public Recording probe(Probe probe) {
    probes.addAll(model.stage().check(probe));
    return this;
  }

  /** Sets the number of snapshots after the initial one. They are at most the steps. */
  public Recording snapshots(int count) {
    if (count < 1) {
      throw new BadInputException("%s snapshots are too few. Give 1 or more.".formatted(count));
    }
    snapshots = count;
    return this;
  }

  /** Whether there is a probe or a quantity, without which a table would hold only times. */
  public boolean hasCurves() {
    return !probes.isEmpty() || !model.stage().problem().quantities().isEmpty();
  }

  /**
   * Writes a file while the run goes on, so that a killed run leaves what it had finished: {@code
   * .csv} for the probes and quantities at every step, or {@code .pvd} for ParaView. The snapshots
   * of {@code NAME.pvd} go into the folder {@code NAME_series}.
   */
  public Recording streamTo(Path file) {
    if (FileNames.extension(file, EXTENSIONS).equals(".csv")) {
      tables.add(file);
    } else {
      SolutionFiles.requirePositions(model.stage(), "'" + file + "'");
      VtuSeries.check(file);
      series.add(file);
    }
    return this;
  }

  /** Runs to the end time. */
  public SolveReport run(Parameters point) {
    int steps = model.time().count();
    EvenPicks schedule = new EvenPicks(steps, snapshots);
    History history = new History(probes, steps);
    Film film =
        new Film(model.stage(), new EvenPicks(steps, Math.min(Film.MOST_FRAMES, snapshots)));
    List<VtuSeries> files =
        series.stream().map(file -> new VtuSeries(file, model.stage(), schedule)).toList();
    HistoryTables rows = new HistoryTables(tables);
    Snapshot end =
        model.solve(
            point,
            now -> {
              rows.add(now, history.add(now));
              film.add(now);
              files.forEach(file -> file.add(now));
            });
    SolveReport report = SolveReport.of(model.stage(), end).recorded(new Recorded(history, film));
    probes.forEach(report::probe);
    return report;
  }

  /** What a report shows of the times before the end. */
  record Recorded(History history, Film film) {}
}
