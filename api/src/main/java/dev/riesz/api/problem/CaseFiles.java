package dev.riesz.api.problem;

import java.io.IOException;
import java.io.InputStream;

/** The files that a case names: beside the case file, or inside a model. */
@FunctionalInterface
public interface CaseFiles {
  /** Opens a file by the path that the case gives for it. */
  InputStream open(String path) throws IOException;
}
