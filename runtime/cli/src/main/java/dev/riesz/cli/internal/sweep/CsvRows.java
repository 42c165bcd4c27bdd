package dev.riesz.cli.internal.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.riesz.api.BadInputException;
import dev.riesz.api.io.FileClaim;
import dev.riesz.cli.internal.terminal.Terminal;
import dev.riesz.internal.study.Journal;
import dev.riesz.internal.study.Row;
import dev.riesz.internal.study.RowSink;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Streams whole lines to the CSV files, or to standard output. */
final class CsvRows implements RowSink, AutoCloseable {
  private static final int MOST_BUFFERED = 1 << 16;

  private final RowFormat format;
  private final List<FileClaim> files;
  private final Optional<Terminal> terminal;
  private final Map<Path, FileOutputStream> streams = new LinkedHashMap<>();
  private final StringBuilder lines = new StringBuilder();
  private boolean begun;

  /** No file is touched until there is a row for it. */
  CsvRows(RowFormat format, List<FileClaim> files, Optional<Terminal> terminal) {
    this.format = format;
    this.files = files;
    this.terminal = terminal;
  }

  @Override
  public void accept(Row row) {
    if (!begun) {
      begun = true;
      lines.append(format.header());
    }
    format.append(row, lines);
    if (lines.length() > MOST_BUFFERED) {
      flush();
    }
  }

  @Override
  public void flush() {
    if (lines.isEmpty()) {
      return;
    }
    byte[] bytes = lines.toString().getBytes(UTF_8);
    for (FileClaim claim : files) {
      Path file = claim.file();
      try {
        FileOutputStream out = streams.get(file);
        if (out == null) {
          out = claim.overwrite();
          streams.put(file, out);
        }
        out.write(bytes);
      } catch (IOException e) {
        throw Journal.cannotWrite(file, e);
      }
    }
    if (terminal.isPresent()) {
      terminal.get().print(lines.substring(0, lines.length() - 1));
      if (terminal.get().out().checkError()) {
        throw new BadInputException(
            "Standard output is closed or full, so the sweep stops. Write the rows with -o FILE.csv.");
      }
    }
    lines.setLength(0);
  }

  /** Forces the rows to the disk, as the journal is about to go. */
  @Override
  public void close() {
    streams.forEach(
        (file, stream) -> {
          try (stream) {
            if (Files.isRegularFile(file)) {
              stream.getFD().sync();
            }
          } catch (IOException e) {
            throw Journal.cannotWrite(file, e);
          }
        });
  }
}
