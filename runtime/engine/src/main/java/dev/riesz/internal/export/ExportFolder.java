package dev.riesz.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.riesz.api.BadInputException;
import dev.riesz.api.io.AtomicFile;
import dev.riesz.api.io.Text;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The folder of an export. Files are written aside and moved in once all are whole. The case's
 * first line lists them, so that the next export knows which files are its own to replace.
 */
final class ExportFolder implements Closeable {
  private static final String CASE = "case.toml";
  private static final String MARK = "# Written by riesz export, with ";
  private static final Pattern OWN_NAME =
      Pattern.compile("[GBLQ]\\d*\\.mtx|(trial|test)-points\\.csv");

  private final Path directory;
  private final boolean created;
  private final Set<String> earlier = new HashSet<>();
  private final Map<String, AtomicFile> drafts = new LinkedHashMap<>();
  private boolean committed;

  ExportFolder(Path directory) throws IOException {
    this.directory = directory;
    created = !Files.exists(directory);
    if (!created && !Files.isDirectory(directory)) {
      throw new BadInputException("%s is a file. Name a folder to export to.".formatted(directory));
    }
    if (Files.isRegularFile(directory.resolve(CASE))) {
      readEarlierExport();
    }
    requireFree(CASE);
    if (created) {
      Files.createDirectories(directory);
    }
  }

  private void readEarlierExport() throws IOException {
    try (BufferedReader in = Text.open(Files.newInputStream(directory.resolve(CASE)), CASE)) {
      String first = in.readLine();
      if (first != null && first.startsWith(MARK)) {
        earlier.add(CASE);
        OWN_NAME.matcher(first).results().forEach(name -> earlier.add(name.group()));
      }
    }
  }

  private void requireFree(String name) {
    if (!earlier.contains(name)
        && Files.exists(directory.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
      throw new BadInputException(
          "%s exists and is not from an earlier export. Move it, or name another folder."
              .formatted(directory.resolve(name)));
    }
  }

  Writer create(String name) throws IOException {
    requireFree(name);
    AtomicFile draft = AtomicFile.begin(directory.resolve(name));
    drafts.put(name, draft);
    return new BufferedWriter(new OutputStreamWriter(draft.stream(), UTF_8));
  }

  /** Adds the case, and moves everything into place. */
  List<Path> commit(String caseText) throws IOException {
    String listing = MARK + String.join(" ", drafts.keySet()) + "\n";
    try (Writer out = create(CASE)) {
      out.write(listing + caseText);
    }
    // The old case goes first, so that no case ever describes a mixture of two exports.
    if (earlier.remove(CASE)) {
      Files.delete(directory.resolve(CASE));
    }
    earlier.removeAll(drafts.keySet());
    for (String name : earlier) {
      Files.deleteIfExists(directory.resolve(name));
    }
    committed = true;
    List<Path> files = new ArrayList<>();
    for (Map.Entry<String, AtomicFile> draft : drafts.entrySet()) {
      draft.getValue().commit();
      files.add(directory.resolve(draft.getKey()));
    }
    return files;
  }

  @Override
  public void close() throws IOException {
    for (AtomicFile draft : drafts.values()) {
      draft.close();
    }
    if (created && !committed) {
      Files.delete(directory);
    }
  }
}
