package dev.riesz.examples.paper;

import dev.riesz.api.BadInputException;
import dev.riesz.cli.internal.output.OutputFile;
import dev.riesz.output.Page;
import dev.riesz.output.picture.Figure;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Prints and saves each result as it comes, and gathers them in one page. */
final class Report {
  private final Path folder;
  private final PrintWriter out;
  private final OutputFile index;
  private final Page page = new Page("The paper's tables and figures, recomputed by Riesz");

  Report(Path folder, PrintWriter out) {
    this.folder = folder;
    this.out = out;
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new BadInputException(
          "The folder '%s' cannot be made. Name one that can be written.".formatted(folder), e);
    }
    index = file("index", ".html");
  }

  void table(int number, String title, List<String> header, List<List<String>> rows) {
    List<List<String>> lines = Stream.concat(Stream.of(header), rows.stream()).toList();
    String heading = "Table " + number + ": " + title;
    page.heading(heading).table(header, rows);
    file("table-" + number, ".csv")
        .writeText(
            writer -> {
              for (List<String> line : lines) {
                writer.write(String.join(",", line) + "\n");
              }
            });
    out.println();
    out.println(heading);
    for (List<String> line : lines) {
      for (int i = 0; i < header.size(); i++) {
        int column = i;
        int width =
            lines.stream().mapToInt(other -> other.get(column).length()).max().orElseThrow();
        out.print(" ".repeat(width + 2 - line.get(i).length()) + line.get(i));
      }
      out.println();
    }
    out.println();
  }

  void figure(String name, Figure figure) {
    OutputFile file = file(name, ".png");
    file.write(figure.png());
    page.figure(figure, name.replace('-', ' '));
    out.println("Wrote " + file.path());
  }

  void finish() {
    index.writeText(page::write);
    out.println("Wrote " + index.path() + ", which shows all of the above.");
  }

  private OutputFile file(String name, String extension) {
    return OutputFile.checked(
            List.of(folder.resolve(name + extension)), List.of(extension), List.of())
        .get(0);
  }
}
