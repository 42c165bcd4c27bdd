package dev.riesz.cli.internal.solve;

import dev.riesz.Probe;
import dev.riesz.TransientModel;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.cli.internal.output.OutputFile;
import dev.riesz.output.Recording;
import dev.riesz.output.SolveReport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The part of {@code riesz solve} that only a time-dependent case has. */
final class TimeOptions {
  @Option(
      names = "--snapshots",
      paramLabel = "N",
      order = 7,
      description = "How many steps go into a .pvd series or a page; 50 by default.")
  @Nullable Integer snapshots;

  private final List<Path> streamed = new ArrayList<>();

  /** Refuses what a steady case has no use for. */
  void refuse(List<Path> outputs) {
    if (snapshots != null || outputs.stream().anyMatch(file -> ends(file, ".pvd"))) {
      throw new BadInputException(
          "%s needs a time-dependent case, and this one is steady. Give it time.end and time.steps, or %s."
              .formatted(
                  snapshots != null ? "--snapshots" : "A .pvd series",
                  snapshots != null ? "leave the option out" : "write .vtu"));
    }
  }

  SolveReport run(TransientModel model, Parameters point, List<Probe> probes, List<Path> outputs) {
    Recording recording = Recording.of(model);
    probes.forEach(recording::probe);
    if (snapshots != null) {
      recording.snapshots(snapshots);
    }
    outputs.stream()
        .filter(file -> ends(file, ".pvd") || (ends(file, ".csv") && recording.hasCurves()))
        .forEach(streamed::add);
    streamed.forEach(recording::streamTo);
    SolveReport report = recording.run(point);
    if (!recording.hasCurves() && outputs.stream().anyMatch(file -> ends(file, ".csv"))) {
      report.note(
          "The CSV file holds the state at the end. With --probe or [[quantity]], it holds their values against time.");
    }
    return report;
  }

  /** Whether the run has written this output already. */
  boolean wrote(Path file) {
    return streamed.contains(file);
  }

  static boolean ends(Path file, String extension) {
    return OutputFile.extensionOf(file).equals(extension);
  }
}
