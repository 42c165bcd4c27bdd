package dev.riesz.cli.internal.solve;

import dev.riesz.Model;
import dev.riesz.api.BadInputException;
import dev.riesz.api.io.MatrixMarket;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads the file of {@code --load}. */
public final class LoadFile {
  private LoadFile() {}

  /** A load for each column. It assembles the problem, after the file has proved readable. */
  public static List<double[]> read(Path file, Model model) {
    List<double[]> columns;
    try (InputStream in = Files.newInputStream(file)) {
      columns = MatrixMarket.readColumns(in, file.toString());
    } catch (IOException e) {
      throw new BadInputException(
          "Cannot read the load '%s': %s. Give --load a Matrix Market file."
              .formatted(
                  file, Files.exists(file) ? "it is no readable file" : "there is no such file"),
          e);
    }
    int rows = columns.isEmpty() ? 0 : columns.get(0).length;
    if (rows != model.testSize()) {
      throw new BadInputException(
          "The load '%s' is %s x %s. Give %s rows, one for each test function, and a column for each load."
              .formatted(file, rows, columns.size(), model.testSize()));
    }
    return columns;
  }
}
