package dev.riesz.internal.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.riesz.api.io.FileClaim;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Streams whole lines to the CSV files, and to listeners. */
final class CsvRows implements RowSink, AutoCloseable {
  private static final int MOST_BUFFERED = 1 << 16;

  private final RowFormat format;
  private final List<FileClaim> files;
  private final String stamp;
  private final List<Consumer<String>> printers;
  private final Map<Path, FileOutputStream> streams = new LinkedHashMap<>();
  private final StringBuilder lines = new StringBuilder();
  private boolean begun;

  /** No file is touched until there is a row for it. */
  CsvRows(RowFormat format, List<FileClaim> files, String stamp, List<Consumer<String>> printers) {
    this.format = format;
    this.files = files;
    this.stamp = stamp;
    this.printers = printers;
  }

  @Override
  public void accept(SolvedRow row) {
    if (files.isEmpty() && printers.isEmpty()) {
      return;
    }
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
    String text = lines.toString();
    byte[] bytes = text.getBytes(UTF_8);
    for (FileClaim claim : files) {
      Path file = claim.file();
      try {
        FileOutputStream out = streams.get(file);
        boolean first = out == null;
        if (out == null) {
          out = claim.overwrite();
          streams.put(file, out);
        }
        out.write(bytes);
        if (first) {
          Stamps.put(file, Stamps.ofFirstRow(file, stamp));
        }
      } catch (IOException e) {
        throw Journal.cannotWrite(file, e);
      }
    }
    printers.forEach(printer -> printer.accept(text));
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
