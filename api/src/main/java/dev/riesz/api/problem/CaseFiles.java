package dev.riesz.api.problem;

import dev.riesz.api.BadInputException;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** The files that a case names: beside the case file, or inside a model. */
@FunctionalInterface
public interface CaseFiles {
  /** Opens a file by the path that the case gives for it. */
  InputStream open(String path) throws IOException;

  /** Turns a file's bytes into a value. */
  @FunctionalInterface
  interface Format<T> {
    /** Reads a stream, which messages call by the name. */
    T read(InputStream in, String name) throws IOException;
  }

  /** Reads and closes a file. One that is missing or unreadable is refused as bad input. */
  default <T> T read(String path, Format<T> format) {
    try (InputStream in = open(path)) {
      return format.read(in, path);
    } catch (NoSuchFileException | FileNotFoundException e) {
      throw new BadInputException(
          "The file '%s' does not exist. %s"
              .formatted(
                  path,
                  new File(path).isAbsolute()
                      ? "Check its path."
                      : "Give its path relative to the case file."),
          e);
    } catch (IOException e) {
      String reason = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new BadInputException(
          "Cannot read '%s': %s. Check its path and permissions.".formatted(path, reason), e);
    }
  }
}
