package dev.riesz.internal.settings;

import dev.riesz.api.Settings;
import dev.riesz.api.problem.CaseFiles;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * A case's files on disk.
 *
 * @param folder what relative paths start from
 */
public record FolderFiles(Path folder) implements CaseFiles {
  private static final Set<String> LOOKED_FOR = Set.of("mesh.refined", "equation.wind.file");

  /** Makes the paths that a user typed mean the same from any case's folder. */
  public static Settings fromWorkingDirectory(Settings typed) {
    Settings settings = typed;
    for (Map.Entry<String, Object> entry : typed.asMap().entrySet()) {
      if (entry.getValue() instanceof String path
          && !path.isEmpty()
          && (entry.getKey().equalsIgnoreCase("mesh.file")
              || (LOOKED_FOR.contains(entry.getKey().toLowerCase(Locale.ROOT))
                  && new File(path).exists()))) {
        settings = settings.with(entry.getKey(), new File(path).getAbsolutePath());
      }
    }
    return settings;
  }

  @Override
  public InputStream open(String path) throws IOException {
    Path file = resolve(path);
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new IOException(file + " is not an ordinary file");
    }
    return Files.newInputStream(file);
  }

  /** A case written on Windows may separate folders by backslashes. */
  private Path resolve(String path) throws IOException {
    try {
      Path file = folder.resolve(path);
      return Files.exists(file) ? file : folder.resolve(path.replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw new IOException(e.getReason(), e);
    }
  }
}
