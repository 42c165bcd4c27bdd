package dev.riesz.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.riesz.cli.internal.Main;
import dev.riesz.cli.internal.terminal.Terminal;
import java.io.File;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The steps of docs/freefem.md, on a coarser mesh. */
class FreeFemExampleTest {
  private static final String FREEFEM = "FreeFem++";

  @TempDir Path folder;

  @Test
  void goesFromAScriptToASweep() throws Exception {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(directory -> Files.isExecutable(Path.of(directory, FREEFEM))),
        "FreeFem++ is not installed.");
    Path example = Path.of(System.getProperty("riesz.root"), "examples", "04-freefem");
    for (String name : List.of("assemble.edp", "compare.edp", "case.toml")) {
      String text = Files.readString(example.resolve(name));
      Files.writeString(folder.resolve(name), text.replace("cells = 12", "cells = 4"));
    }

    freeFem("assemble.edp");
    riesz("solve", path("case.toml"), "-o", path("u.mtx"));
    assertThat(differenceFromFreeFem()).isLessThan(1e-8);

    riesz(
        "train", path("case.toml"), "--set", "training.hierarchy=false", "-o", path("pipe.riesz"));
    Files.delete(folder.resolve("G.mtx"));
    riesz(
        "sweep",
        path("pipe.riesz"),
        "-p",
        "epsilon=1e-4:1:3:log",
        "-p",
        "cooling=0,1",
        "-o",
        path("runs.csv"));
    assertThat(Files.readAllLines(folder.resolve("runs.csv")).stream().skip(1))
        .hasSize(6)
        .allMatch(row -> row.contains(",true,"));
  }

  private double differenceFromFreeFem() throws Exception {
    Matcher figure = Pattern.compile("relative difference (\\S+)").matcher(freeFem("compare.edp"));
    assertThat(figure.find()).isTrue();
    return Double.parseDouble(figure.group(1));
  }

  private String path(String name) {
    return folder.resolve(name).toString();
  }

  private static void riesz(String... arguments) {
    StringWriter output = new StringWriter();
    int status = Main.run(new Terminal(output, output, false), arguments);
    assertThat(status).as("%s", output).isZero();
  }

  private String freeFem(String script) throws Exception {
    Path log = folder.resolve("freefem.log");
    Process process =
        new ProcessBuilder(FREEFEM, "-nw", "-v", "0", script)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("FreeFEM ended").isTrue();
    } finally {
      process.destroyForcibly();
    }
    String output = Files.readString(log);
    assertThat(process.exitValue()).as("%s", output).isZero();
    return output;
  }
}
