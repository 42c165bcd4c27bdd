package dev.riesz.meshes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Makes meshes with the real Gmsh. */
final class Gmsh {
  private static final String PROGRAM = "/usr/bin/gmsh";

  private Gmsh() {}

  /** Runs a script that saves its own meshes in the folder, or skips the test without Gmsh. */
  static void run(Path folder, String script) throws IOException, InterruptedException {
    assumeTrue(new File(PROGRAM).canExecute(), "Gmsh is not installed.");
    Files.writeString(folder.resolve("script.geo"), script);
    ProcessBuilder command = new ProcessBuilder(PROGRAM, "-v", "0", "script.geo", "-");
    assertThat(command.directory(folder.toFile()).start().waitFor()).isZero();
  }
}
