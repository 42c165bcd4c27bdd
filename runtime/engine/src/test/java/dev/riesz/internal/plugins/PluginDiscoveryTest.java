package dev.riesz.internal.plugins;

import static dev.riesz.internal.plugins.TestJar.solver;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Ascii;
import dev.riesz.PluginInfo;
import dev.riesz.PluginKind;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Plugin;
import dev.riesz.api.solver.KrylovSolver;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginDiscoveryTest {
  private static TestJar classes;
  @TempDir Path folder;

  @BeforeAll
  static void compile(@TempDir Path scratch) throws IOException {
    classes =
        TestJar.compile(
            scratch,
            List.of(
                solver("Good", "good", "\"\"", ""),
                solver("Twin", "good", "\"\"", ""),
                solver("Fat", "fat", "com.google.common.base.Ascii.version()", ""),
                solver("User", "user", "lib.Library.word() + new java.sql.Date(0).getTime()", ""),
                "package lib; public class Library { public static String word() { return \"lib\"; } }",
                "package com.google.common.base; public class Ascii { public static String version() { return \"ancient\"; } }"));
  }

  @Test
  void aFatJarKeepsItsOwnGuavaAndSharesTheApiAndEjml() throws Exception {
    classes
        .select("demo.Fat", Ascii.class.getName())
        .bundle(Plugin.class, KrylovSolver.class, DMatrixRMaj.class, ClassPathSolver.class)
        .solvers(ClassPathSolver.class.getName(), "demo.Fat")
        .write(folder.resolve("fat.jar"));
    try (PluginCatalog catalog = discover(folder)) {
      Plugin fat = catalog.require(PluginKind.SOLVER, "fat").plugin();
      ClassLoader loader = fat.getClass().getClassLoader();

      assertThat(catalog.warnings()).isEmpty();
      assertThat(fat.description()).isEqualTo("ancient");
      assertThat(loader.loadClass(DMatrixRMaj.class.getName())).isSameAs(DMatrixRMaj.class);
      assertThat(catalog.require(PluginKind.SOLVER, "class-path").plugin())
          .isInstanceOf(ClassPathSolver.class);
      for (String hidden : List.of("com.google.inject.Guice", PluginKind.class.getName())) {
        assertThatThrownBy(() -> loader.loadClass(hidden))
            .isInstanceOf(ClassNotFoundException.class);
      }
    }
  }

  @Test
  void theJarsOfASubfolderShareALoader() throws IOException {
    classes.select("lib.Library").write(folder.resolve("my plugin #1/library.jar"));
    classes.select("demo.User").solvers("demo.User").write(folder.resolve("my plugin #1/user.jar"));
    try (PluginCatalog catalog = discover(folder)) {
      PluginInfo user = catalog.require(PluginKind.SOLVER, "user");

      assertThat(catalog.warnings()).isEmpty();
      assertThat(user.plugin().description()).isEqualTo("lib0");
      assertThat(user.origin()).endsWith("user.jar");
    }
  }

  @Test
  void aNameUsedTwiceIsAnErrorOnlyWhenItIsUsed() throws IOException {
    good().write(folder.resolve("first.jar"));
    classes.select("demo.Twin").solvers("demo.Twin").write(folder.resolve("second.jar"));
    try (PluginCatalog catalog = discover(folder)) {
      assertThat(catalog.require(PluginKind.SOLVER, "class-path").kind())
          .isEqualTo(PluginKind.SOLVER);
      assertThatThrownBy(() -> catalog.require(PluginKind.SOLVER, "good"))
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll("first.jar", "second.jar");
    }
  }

  @Test
  void aJarLoadsOnceHoweverItIsReached() throws IOException {
    Path jar = good().write(folder.resolve("plugins/good.jar"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), jar.getParent());
    try (PluginCatalog catalog =
        discover(jar.getParent(), jar.resolveSibling("."), link, jar, folder)) {
      assertThat(catalog.warnings()).isEmpty();
      assertThat(catalog.require(PluginKind.SOLVER, "good").origin()).endsWith("good.jar");
    }
  }

  @Test
  void theRestOfAMavenTargetFolderIsPassedOver() throws IOException {
    good().write(folder.resolve("demo-1.0.jar"));
    good().write(folder.resolve("original-demo-1.0.jar"));
    classes.select().solvers("demo.Good").write(folder.resolve("demo-1.0-sources.jar"));
    Files.writeString(Files.createDirectory(folder.resolve("classes")).resolve("Top.class"), "");
    Files.writeString(folder.resolve("README.txt"), "notes");
    Files.writeString(folder.resolve("._demo-1.0.jar"), "macOS metadata");
    try (PluginCatalog catalog = discover(folder)) {
      assertThat(catalog.warnings()).isEmpty();
      assertThat(catalog.require(PluginKind.SOLVER, "good").origin()).endsWith("demo-1.0.jar");
    }
  }

  @Test
  void aMissingFolderAndAnUnknownNameAreBadInput() {
    assertThatThrownBy(() -> discover(folder.resolve("absent")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("absent");
    try (PluginCatalog catalog = discover()) {
      assertThatThrownBy(() -> catalog.require(PluginKind.SOLVER, "clas-path"))
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll("'class-path'", "--plugins");
    }
  }

  @Test
  void anInstanceTakesThePlaceOfItsOwnService() {
    Plugin instance = new ClassPathSolver();
    try (PluginCatalog catalog = PluginDiscovery.discover(List.of(), List.of(instance, instance))) {
      assertThat(catalog.require(PluginKind.SOLVER, "class-path").plugin()).isSameAs(instance);
    }
    assertThatThrownBy(() -> PluginDiscovery.discover(List.of(), List.of(() -> "nothing")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no kind of plugin");
  }

  @Test
  void theContextLoaderIsNotConsulted() throws IOException {
    URL jar = good().write(folder.resolve("good.jar")).toUri().toURL();
    ClassLoader ours = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader foreign = new URLClassLoader(new URL[] {jar}, null)) {
      Thread.currentThread().setContextClassLoader(foreign);
      try (PluginCatalog catalog = discover()) {
        assertThat(catalog.warnings()).isEmpty();
        assertThat(catalog.all())
            .extracting(info -> info.plugin().name())
            .contains("class-path")
            .doesNotContain("good");
      }
    } finally {
      Thread.currentThread().setContextClassLoader(ours);
    }
  }

  private static TestJar good() {
    return classes.select("demo.Good").solvers("demo.Good");
  }

  private static PluginCatalog discover(Path... folders) {
    return PluginDiscovery.discover(List.of(folders), List.of());
  }
}
