package dev.riesz.cli.internal.sweep;

import dev.riesz.Model;
import dev.riesz.api.BadInputException;
import dev.riesz.api.io.FileClaim;
import dev.riesz.cli.internal.command.CommonOptions;
import dev.riesz.cli.internal.output.OutputFile;
import dev.riesz.internal.study.Journal;
import dev.riesz.internal.study.Moments;
import dev.riesz.output.picture.Figure;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The outputs of a study, and the place of its journal. */
final class StudyFiles implements AutoCloseable {
  private static final String TABLE = ".csv";

  private final List<OutputFile> files;
  private final List<FileClaim> claims = new ArrayList<>();

  StudyFiles(List<Path> outputs, List<Path> inputs) {
    files = OutputFile.checked(outputs, List.of(TABLE, ".vtu", ".png", ".html"), inputs);
  }

  /** Refuses what could not be written at the end, and what belongs to another unfinished study. */
  void check(Model model) {
    files.forEach(file -> claims.add(FileClaim.of(file.path())));
    for (OutputFile file : files) {
      if (file.extension().equals(".vtu") && !FieldStatistics.hasPositions(model.problem())) {
        throw new BadInputException(
            "'%s' needs coordinates, and problem '%s' has none. Add them to the case, or write a .png."
                .formatted(file.path(), model.name()));
      }
      Path journal = Journal.beside(file.path());
      if (!journal.equals(journal()) && Files.exists(journal)) {
        throw new BadInputException(
            "'%s' belongs to an unfinished study. Repeat its command with --resume, or delete %s to start again."
                .formatted(file.path(), journal));
      }
    }
    if (files.stream().anyMatch(OutputFile::isPicture)) {
      Figure.checkDrawable();
    }
  }

  List<Path> tables() {
    return files.stream()
        .filter(file -> file.extension().equals(TABLE))
        .map(OutputFile::path)
        .toList();
  }

  List<FileClaim> claimedTables() {
    return claims.stream().filter(claim -> tables().contains(claim.file())).toList();
  }

  /** Beside the first CSV file, or without one beside the first output. */
  Path journal() {
    return Journal.beside(tables().isEmpty() ? files.get(0).path() : tables().get(0));
  }

  boolean needField() {
    return files.size() > tables().size();
  }

  boolean allExist() {
    return files.stream().allMatch(file -> Files.exists(file.path()));
  }

  /** Writes all but the rows. */
  void writeResults(StudyReport report, Moments moments, Journal journal, CommonOptions common) {
    Optional<FieldStatistics> field =
        report
            .study()
            .observables()
            .field()
            .filter(grid -> moments.count() > 0)
            .map(grid -> new FieldStatistics(report.model().problem(), grid, moments));
    for (OutputFile file : files) {
      if (file.extension().equals(TABLE)) {
        continue;
      }
      if (file.extension().equals(".html")) {
        file.writeText(StudyPage.of(report, field, journal::replay, common.arguments())::write);
      } else if (field.isEmpty()) {
        report.notWritten(file.path());
      } else if (file.extension().equals(".vtu")) {
        file.writeText(field.get().vtu()::write);
      } else {
        Figure figure = field.get().figure(report.title()).note(report.pointsInWords());
        file.write(report.alert().map(figure::alert).orElse(figure).png());
      }
    }
  }

  @Override
  public void close() {
    claims.forEach(FileClaim::close);
  }
}
