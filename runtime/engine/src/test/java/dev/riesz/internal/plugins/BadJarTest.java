package dev.riesz.internal.plugins;

import static dev.riesz.internal.plugins.TestJar.solver;
import static org.assertj.core.api.Assertions.assertThat;

import dev.riesz.PluginKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each bad jar costs one warning that names the file and the remedy, and the rest still load. */
class BadJarTest {
  private static TestJar classes;
  @TempDir Path folder;

  @BeforeAll
  static void compile(@TempDir Path scratch) throws IOException {
    String plain = "\"\"";
    classes =
        TestJar.compile(
            scratch,
            List.of(
                solver("Good", "good", plain, ""),
                solver("Other", "other", plain, ""),
                solver(
                    "Throws",
                    "t",
                    plain,
                    "public Throws() { throw new IllegalStateException(\"no licence\\nat all\"); }"),
                solver("Static", "s", plain, "static int n = Integer.parseInt(\"many\");"),
                solver("Hidden", "h", plain, "public Hidden(int n) {}"),
                solver("Nameless", " ", plain, ""),
                solver("Eager", "e", plain, "lib.Library library = new lib.Library();"),
                solver("Lazy", "l", plain, "long big = 1L << 40; void later() { Helper.run(); }"),
                solver("Future", "f", plain, "public int apiVersion() { return 99; }"),
                solver(
                    "Novel", "n", plain, "Object later() { return new dev.riesz.api.Novelty(); }"),
                "package demo; class Helper { static void run() { new lib.Library(); } }",
                "package demo; public class Heir extends lib.Library {}",
                "package lib; public class Library {}",
                "package dev.riesz.api; public class Novelty {}"));
  }

  @Test
  void aFileThatIsNoJar() throws IOException {
    Files.writeString(folder.resolve("bad.jar"), "<html>404</html>");
    assertOneWarning("not a jar", "copy the jar again");
  }

  @Test
  void aTruncatedJar() throws IOException {
    Path jar = alone("demo.Other").write(folder.resolve("bad.jar"));
    Files.write(jar, Arrays.copyOf(Files.readAllBytes(jar), 200));
    assertOneWarning("damaged");
  }

  @Test
  void noServicesFile() throws IOException {
    assertOneWarning(classes.select("demo.Other"), "no services file", "META-INF/services/");
  }

  @Test
  void aServicesFileNamingAMissingClass() throws IOException {
    assertOneWarning(classes.select().solvers("demo.Typo"), "demo.Typo", "Correct the name");
  }

  @Test
  void aServicesFileThatIsNoListOfClasses() throws IOException {
    assertOneWarning(classes.select().solvers("class demo.Other"), "services file is wrong");
  }

  @Test
  void aClassOfAnotherInterface() throws IOException {
    assertOneWarning(alone("lib.Library"), "lib.Library", "of that interface");
  }

  @Test
  void aConstructorThatThrows() throws IOException {
    assertOneWarning(alone("demo.Throws"), "demo.Throws", "no licence", "Mend the plugin");
  }

  @Test
  void aStaticInitialiserThatThrows() throws IOException {
    assertOneWarning(alone("demo.Static"), "demo.Static", "many");
  }

  @Test
  void noUsableConstructor() throws IOException {
    assertOneWarning(alone("demo.Hidden"), "demo.Hidden", "without arguments");
  }

  @Test
  void noName() throws IOException {
    assertOneWarning(alone("demo.Nameless"), "has no name");
  }

  @Test
  void aMissingDependencyOfTheConstructor() throws IOException {
    assertOneWarning(alone("demo.Eager"), "lib.Library", "one subfolder");
  }

  @Test
  void aMissingSuperclass() throws IOException {
    assertOneWarning(alone("demo.Heir"), "lib.Library", "one subfolder");
  }

  @Test
  void aMissingDependencyThatOnlyALaterCallNeeds() throws IOException {
    assertOneWarning(
        classes.select("demo.Lazy", "demo.Helper").solvers("demo.Lazy"), "lib.Library");
  }

  @Test
  void aNewerJava() throws IOException {
    assertOneWarning(alone("demo.Other").compiledFor(80, "demo.Other"), "Java 80", "--release");
  }

  @Test
  void aNewerApiByItsOwnWord() throws IOException {
    assertOneWarning(alone("demo.Future"), "version 99", "Upgrade Riesz");
  }

  @Test
  void aNewerApiEvenIfBundled() throws IOException {
    TestJar jar = classes.select("demo.Novel", "dev.riesz.api.Novelty").solvers("demo.Novel");
    assertOneWarning(jar, "newer version of the API", "Upgrade Riesz");
  }

  @Test
  void aJarWhoseOwnServicesFileWasOverwritten() throws IOException {
    Class<?> builtIn = ClassPathSolver.class;
    assertOneWarning(
        classes.select("demo.Other").bundle(builtIn).solvers(builtIn.getName()),
        "Merge the services files");
  }

  @Test
  void theSoundPluginsOfABadJarStillLoad() throws IOException {
    classes
        .select("demo.Other", "demo.Throws")
        .solvers("demo.Typo", "demo.Throws", "demo.Other")
        .write(folder.resolve("bad.jar"));
    assertOneWarning("part of", "demo.Typo", "demo.Throws");
    try (PluginCatalog catalog = PluginDiscovery.discover(List.of(folder), List.of())) {
      assertThat(catalog.require(PluginKind.SOLVER, "other").origin()).endsWith("bad.jar");
    }
  }

  private static TestJar alone(String type) {
    return classes.select(type).solvers(type);
  }

  private void assertOneWarning(TestJar bad, String... phrases) throws IOException {
    bad.write(folder.resolve("bad.jar"));
    assertOneWarning(phrases);
  }

  private void assertOneWarning(String... phrases) throws IOException {
    alone("demo.Good").write(folder.resolve("good.jar"));
    try (PluginCatalog catalog = PluginDiscovery.discover(List.of(folder), List.of())) {
      assertThat(catalog.warnings()).hasSize(1);
      assertThat(catalog.warnings().get(0)).contains("bad.jar").contains(phrases).hasLineCount(1);
      assertThat(catalog.require(PluginKind.SOLVER, "good").origin()).endsWith("good.jar");
    }
  }
}
