package dev.riesz.internal.study;

import dev.riesz.api.BadInputException;
import dev.riesz.api.io.AtomicFile;
import dev.riesz.api.io.FileClaim;
import dev.riesz.study.StudyResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** The files of a study, which no other run may write while it is open, and its journal's place. */
public final class StudyFiles implements AutoCloseable {
  private final List<Path> tables;
  private final Map<Path, BiConsumer<StudyResult, Path>> outputs;
  private final List<Path> all;
  private final boolean resume;
  private final List<FileClaim> claims = new ArrayList<>();

  /** The {@code tables} take the rows, and the {@code outputs} are written from the result. */
  public StudyFiles(
      List<Path> tables, Map<Path, BiConsumer<StudyResult, Path>> outputs, boolean resume) {
    this.tables = tables;
    this.outputs = outputs;
    this.resume = resume;
    all = Stream.concat(tables.stream(), outputs.keySet().stream()).toList();
    if (resume && all.isEmpty()) {
      throw new BadInputException("Only a study with files can be resumed. Give it a CSV file.");
    }
  }

  /** Refuses what could not be written at the end, and what belongs to another unfinished study. */
  void claim() {
    for (Path file : all) {
      AtomicFile.checkWritable(file);
      claims.add(FileClaim.of(file));
      Path journal = Journal.beside(file);
      if (!file.equals(all.get(0)) && Files.exists(journal)) {
        throw new BadInputException(
            "'%s' belongs to an unfinished study. Repeat its command with --resume, or delete %s to start again."
                .formatted(file, journal));
      }
    }
  }

  boolean resume() {
    return resume;
  }

  /** Beside the first CSV file, or without one beside the first output. */
  Optional<Path> journal() {
    return all.stream().findFirst().map(Journal::beside);
  }

  Optional<Path> existingTable() {
    return tables.stream().filter(Files::isRegularFile).findFirst();
  }

  List<FileClaim> claimedTables() {
    return claims.subList(0, tables.size());
  }

  /** The outputs that are not as a study with this stamp wrote them. */
  List<Path> outdated(String stamp) {
    return outputs.keySet().stream()
        .filter(
            file -> !Stamps.has(file, Stamps.ofContent(file, stamp)) || !Files.isRegularFile(file))
        .toList();
  }

  List<Path> outputs() {
    return List.copyOf(outputs.keySet());
  }

  void write(Path output, StudyResult result, String stamp) {
    String before = Stamps.ofContent(output, stamp);
    Objects.requireNonNull(outputs.get(output)).accept(result, output);
    String after = Stamps.ofContent(output, stamp);
    // With no converged row a writer may have left an earlier file as it was.
    if (result.converged() > 0 || !after.equals(before)) {
      Stamps.put(output, after);
    }
  }

  @Override
  public void close() {
    claims.forEach(FileClaim::close);
  }
}
