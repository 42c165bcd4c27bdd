package dev.riesz.cli.internal;

import static dev.riesz.cli.internal.Invocation.riesz;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import dev.riesz.api.NumericalException;
import dev.riesz.cli.internal.terminal.Terminal;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  @TempDir Path folder;

  @Test
  void aNameFarFromAllOthersGetsTheListAndNoGuess() {
    assertThat(riesz("solve robin").exits(2).err()).contains("Known: ").doesNotContain("Did you");
  }

  @Test
  void aTrainingOptionThatASolveDoesNotUseGetsAWarning() {
    assertThat(riesz("solve advection-1d --set training.seed=4").exits(0).err())
        .contains("training.seed has no effect");
  }

  @Test
  void aWarmStartThatPassesNamesNoSolver() {
    Path model = folder.resolve("line.riesz");
    riesz("train advection-1d --set training.hierarchy=false -o", model).exits(0);
    assertThat(riesz("solve", model).exits(0).out()).contains("warm start").doesNotContain("gmres");
  }

  /** The mesh is far too large to assemble, so each refusal must come before that. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      -p epsilom=1                    | Did you mean 'epsilon'
      -p epsilon=abc                  | not a finite number
      -p epsilon=1d                   | not a finite number
      -p epsilon=NaN                  | not a finite number
      -p epsilon=1e999                | not a finite number
      -p epsilon=-1                   | epsilon
      -p epsilon                      | a name and a value
      -p epsilon=1 -p epsilon=1       | twice
      --set solver.tolerence=1        | solver.tolerance
      --solver gmrez                  | gmres
      --probe 0.5;0.5                 | probe 0.5;0.5
      --threads 0                     | 1 or more
      --threads many                  | --threads
      --prob 1                        | Did you mean '--probe'
      -o u.jpg                        | .png
      -o no/such/folder/u.png         | no folder
      -o u.csv -o ./u.csv             | twice
      --load no-such.mtx              | no such file
      --plugins no-such-folder        | no-such-folder
      stray                           | Unexpected argument
      """)
  void badInputIsRefusedBeforeAssembly(String options, String words) {
    Invocation run =
        riesz("solve eriksson-johnson --set mesh.elements=[9000,9000] --json " + options);
    run.isRefused(words);
    assertThat(run.json().get("error").getAsString()).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      slove                                                    | Did you mean 'solve'
      solve                                                    | TARGET
      solve erikson                                            | eriksson-johnson
      solve no-such.toml                                       | no-such.toml
      solve eriksson-johnson --set mesh.elements=[9000,9000]   | mesh
      solve advection-1d --probe 0.5,0.5                       | each direction
      solve advection-1d --probe 1.5                           | outside
      train advection-1d                                       | --output
      train advection-1d -o model.bin                          | .riesz
      inspect advection-1d                                     | riesz train
      describe gmrez                                           | gmres
      """)
  void everyCommandNamesTheCause(String line, String words) {
    Invocation run = riesz(line);
    run.isRefused(words);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void aStackTraceNeedsDebug() {
    assertThat(riesz("solve erikson --debug").exits(2).err()).contains("\tat dev.riesz.");
  }

  @Test
  void runningOutOfMemoryOnAnyThreadIsBadInput() {
    Failure failure = Failure.of(new CompletionException(new OutOfMemoryError()));
    assertThat(failure.exitCode()).isEqualTo(2);
    assertThat(failure.message()).contains("-Xmx");
    assertThat(Failure.of(new NumericalException("Singular.")).exitCode()).isEqualTo(1);
  }

  @Test
  void jsonThatCannotBeWrittenIsNoSuccess() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    StringWriter err = new StringWriter();
    assertThat(Main.run(new Terminal(closed, err, false), "--version", "--json")).isEqualTo(2);
    assertThat(err.toString()).contains("standard output");
  }

  @Test
  void aMachineWithoutFontsIsToldWhatToInstall() throws Exception {
    Path picture = folder.resolve("u.png");
    List<String> options = List.of("-Duser.home=" + folder);
    ProcessBuilder probe = Invocation.forked(options, "");
    probe.command().set(probe.command().size() - 1, FontProbe.class.getName());
    assumeTrue(
        withoutFontconfig(probe).exitCode() != 0, "this Java finds fonts without fontconfig");

    withoutFontconfig(Invocation.forked(options, "solve advection-1d -o", picture))
        .isRefused("Install a font");
    assertThat(picture).doesNotExist();
  }

  private Invocation withoutFontconfig(ProcessBuilder program) throws Exception {
    Path empty = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
    program.environment().put("FONTCONFIG_FILE", empty.toString());
    return Invocation.of(program, folder);
  }

  /** Fails on a Java that has no font. It asks Java itself, so that Riesz cannot cause a skip. */
  static final class FontProbe {
    private FontProbe() {}

    public static void main(String[] arguments) {
      System.setProperty("java.awt.headless", "true");
      BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
      System.exit(image.createGraphics().getFontMetrics().stringWidth("Riesz") > 0 ? 0 : 1);
    }
  }

  @Test
  void underSparkSubmitASuccessfulCommandReturnsAndDoesNotExit() throws Exception {
    ProcessBuilder driver = Invocation.forked(List.of("-Driesz.submitted=true"), "");
    driver.command().set(driver.command().size() - 1, Driver.class.getName());
    assertThat(Invocation.of(driver, folder).exits(0).err()).contains("returned");
  }

  /** Calls the command as YARN's application master does. */
  static final class Driver {
    private Driver() {}

    public static void main(String[] arguments) {
      Main.main(new String[] {"--version"});
      System.err.println("returned");
    }
  }

  @Test
  void helpAndVersion() {
    assertThat(riesz("--help").exits(0).out())
        .contains("solve", "train", "inspect", "list", "describe", "export");
    assertThat(riesz("train --help").exits(0).out()).contains("--set", "--threads");
    for (String command : List.of("solve", "train", "sweep", "inspect", "export")) {
      assertThat(riesz(command + " --help").out())
          .as("no line breaks inside an extension")
          .doesNotContainPattern("[ (]\\.\\R");
    }
    assertThat(riesz("--version").exits(0).out()).startsWith("riesz ");
    assertThat(riesz("").exits(2).err()).contains("Usage");
  }

  @Test
  void listAndDescribeShowPluginsAndSettings() {
    assertThat(riesz("list").exits(0).out())
        .contains("eriksson-johnson", "exact-svd", "gmres", "plugins-solvers");
    assertThat(riesz("--json --threads 1 list").exits(0).json().get("plugins").toString())
        .contains("\"name\":\"cg\",\"kind\":\"solver\"");
    assertThat(riesz("describe eriksson-johnson").exits(0).out())
        .contains("1e-6 to 1, log scale", "mesh.elements = [32, 32]");
    assertThat(riesz("describe").exits(0).out()).contains("solver.tolerance = 1e-10");
    JsonObject kappa =
        riesz("describe helmholtz --json")
            .exits(0)
            .json()
            .getAsJsonArray("parameters")
            .get(0)
            .getAsJsonObject();
    assertThat(kappa.get("max").getAsDouble()).isEqualTo(10);
  }

  @Test
  void theEnvironmentAndTheHomeFolderAddPluginsInAnyLocale() throws Exception {
    Files.writeString(
        Files.createDirectory(folder.resolve("plugins")).resolve("at-home.jar"), "no jar");
    Path extra = Files.createDirectory(folder.resolve("extra"));
    Files.writeString(extra.resolve("by-variable.jar"), "no jar");
    Path caseFile =
        Files.writeString(
            folder.resolve("case.toml"), "problem = \"advection-1d\"\ntitle = \"Strömung ε\"\n");
    ProcessBuilder program =
        Invocation.forked(List.of("-Driesz.home=" + folder), "solve", caseFile);
    program
        .environment()
        .putAll(Map.of("RIESZ_PLUGINS", extra + File.pathSeparator, "LC_ALL", "C"));
    Invocation run = Invocation.of(program, folder).exits(0);
    assertThat(run.err()).contains("at-home.jar", "by-variable.jar");
    assertThat(run.out()).startsWith("Strömung ε at ");
  }
}
