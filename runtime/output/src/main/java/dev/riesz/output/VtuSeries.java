package dev.riesz.output;

import dev.riesz.Model;
import dev.riesz.Snapshot;
import dev.riesz.api.BadInputException;
import dev.riesz.api.io.AtomicFile;
import dev.riesz.api.problem.Tessellation;
import dev.riesz.output.internal.EvenPicks;
import dev.riesz.output.internal.GrowingFile;
import dev.riesz.output.internal.Markup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A ParaView collection. A snapshot is listed only when its file is whole. */
final class VtuSeries {
  private static final String HEAD =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <VTKFile type="Collection" version="0.1">
      <Collection>
      """;
  private static final String TAIL = "</Collection>\n</VTKFile>\n";

  private final GrowingFile list;
  private final Path folder;
  private final Model model;
  private final EvenPicks schedule;
  private final Supplier<Optional<Tessellation>> cells;

  VtuSeries(Path file, Model model, EvenPicks schedule) {
    this.model = model;
    this.schedule = schedule;
    list = new GrowingFile(file, TAIL);
    folder = folderOf(file);
    cells = SolveReport.cellsOf(model);
  }

  static void check(Path file) {
    Path folder = folderOf(file);
    if (Files.exists(folder) && !(Files.isDirectory(folder) && Files.isWritable(folder))) {
      throw new BadInputException(
          "The snapshots of '%s' go into '%s', which is not a folder that can be written. Move it, or choose another name."
              .formatted(file, folder));
    }
  }

  void add(Snapshot now) {
    if (!schedule.picks(now.step())) {
      return;
    } else if (now.step() == 0) {
      list.append(HEAD);
      clearFolder();
    }
    int digits = Math.max(4, Integer.toString(schedule.picks()).length());
    String name =
        String.format(Locale.ROOT, "snapshot_%0" + digits + "d.vtu", schedule.index(now.step()));
    SolveReport.on(cells, model, now).vtu().write(folder.resolve(name));
    list.append(
        "<DataSet timestep=\"%s\" part=\"0\" file=\"%s\"/>\n"
            .formatted(now.time(), Markup.escape(folder.getFileName() + "/" + name)));
  }

  /** Removes the snapshots of an earlier run, which would be taken for this one's. */
  private void clearFolder() {
    try (Stream<Path> files = Files.list(Files.createDirectories(folder))) {
      for (Path old : files.toList()) {
        if (String.valueOf(old.getFileName()).matches("snapshot_\\d+\\.vtu")) {
          AtomicFile.delete(old);
        }
      }
    } catch (IOException e) {
      throw new BadInputException(
          "Cannot write the folder '%s': %s. Check its permissions.".formatted(folder, e), e);
    }
  }

  private static Path folderOf(Path file) {
    String name = String.valueOf(file.getFileName());
    return file.resolveSibling(name.substring(0, name.length() - ".pvd".length()) + "_series");
  }
}
