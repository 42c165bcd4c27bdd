package dev.riesz.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import com.google.inject.Injector;
import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.PluginInfo;
import dev.riesz.Riesz;
import dev.riesz.RieszModule;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import dev.riesz.api.Plugin;
import java.io.File;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library leaves its host as it found it. */
class GuestTest {
  private static final Case SMALL =
      Case.of("eriksson-johnson").with("mesh.elements", List.of(8, 8));
  private static final List<Parameters> POINTS =
      IntStream.range(0, 12)
          .mapToObj(i -> Parameters.of("epsilon", Math.pow(10, -i / 2.0)))
          .toList();

  @Test
  void pluginLoadersAreCollectedAfterAHundredRounds() throws InterruptedException {
    List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
    ExecutorService pool = Executors.newFixedThreadPool(2);
    try {
      // Threads that outlive the runtime, and a runtime that is still held, must not pin a loader.
      List<Riesz> closed = new ArrayList<>();
      for (int round = 0; round < 100; round++) {
        Riesz.Builder builder = Riesz.builder().pluginFolder(Projects.plugins("demo")).threads(3);
        closed.add(useAndClose(round % 2 == 0 ? builder : builder.executor(pool), loaders));
      }
      for (int attempt = 0;
          attempt < 50 && !loaders.stream().allMatch(loader -> loader.refersTo(null));
          attempt++) {
        System.gc();
        Thread.sleep(20);
      }
      assertThat(loaders).hasSameSizeAs(closed);
      assertThat(loaders.stream().filter(loader -> !loader.refersTo(null)).count()).isZero();
    } finally {
      pool.shutdown();
    }
  }

  private static Riesz useAndClose(
      Riesz.Builder builder, List<WeakReference<ClassLoader>> loaders) {
    try (Riesz riesz = builder.build()) {
      Model model = riesz.prepare(Case.of("demo").with("mesh.elements", List.of(3, 3)));
      assertThat(model.sweep(POINTS.subList(0, 2))).allMatch(Solution::converged);
      Plugin demo =
          riesz.plugins().stream()
              .map(PluginInfo::plugin)
              .filter(p -> p.name().equals("demo"))
              .findAny()
              .orElseThrow();
      loaders.add(new WeakReference<>(demo.getClass().getClassLoader()));
      return riesz;
    }
  }

  /** In a JVM of its own, since a library makes its changes only the first time. */
  @Test
  void underAForeignContextLoaderItPrintsNothingAndLeavesNothing(@TempDir Path folder) {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    String classPath =
        Path.of("target/test-classes").toAbsolutePath()
            + File.pathSeparator
            + Unpacked.HOME.resolve("lib/*");

    Shell.Result host =
        Shell.in(folder)
            .with("LC_ALL", "C.UTF-8")
            .run(java, "-cp", classPath, Host.class.getName());

    assertThat(host.clean())
        .isEqualToIgnoringNewLines("converged [true], new threads [], changed []");
  }

  static final class Host {
    private Host() {}

    public static void main(String[] args) throws IOException {
      TimeZone.getDefault(); // The JDK records the zone in a property when it is first asked.
      Map<String, Object> before = globals();
      Set<Thread> threads = Thread.getAllStackTraces().keySet();
      Set<Boolean> converged = new TreeSet<>();
      try (URLClassLoader foreign = new URLClassLoader(new URL[0], null)) {
        Thread.currentThread().setContextClassLoader(foreign);
        try (Riesz riesz = Riesz.builder().threads(4).build()) {
          riesz.train(SMALL).save(Path.of("ej.riesz"));
          Model model = riesz.load(Path.of("ej.riesz"));
          for (String surrogate : List.of("exact-svd", "lookup", "tribuo", "neural")) {
            model
                .with("surrogate.name", surrogate)
                .sweep(POINTS.subList(0, 3))
                .forEach(s -> converged.add(s.converged()));
          }
        }
      }
      List<Thread> left =
          Thread.getAllStackTraces().keySet().stream().filter(t -> !threads.contains(t)).toList();
      List<String> changed =
          globals().entrySet().stream()
              .filter(e -> !e.getValue().equals(before.get(e.getKey())))
              .map(Map.Entry::getKey)
              .toList();
      System.out.printf("converged %s, new threads %s, changed %s%n", converged, left, changed);
    }

    private static Map<String, Object> globals() {
      Map<String, Object> globals = new TreeMap<>();
      System.getProperties().forEach((key, value) -> globals.put(key.toString(), value));
      java.util.logging.Logger root = java.util.logging.Logger.getLogger("");
      globals.put("logging", List.of(root.getLevel(), List.of(root.getHandlers())));
      globals.put("streams", List.of(System.out, System.err));
      globals.put("locale", Locale.getDefault());
      return globals;
    }
  }

  @Test
  void theHostsExecutorDoesTheWorkAndStaysOpen() throws Exception {
    ExecutorService pool = Executors.newSingleThreadExecutor();
    AtomicInteger tasks = new AtomicInteger();
    Executor counting =
        task -> {
          tasks.incrementAndGet();
          pool.execute(task);
        };
    pool.submit(() -> {}).get();
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    try (Riesz riesz = Riesz.builder().executor(counting).threads(4).build()) {
      Model model = riesz.prepare(SMALL);
      assertThat(model.sweep(POINTS)).allMatch(Solution::converged);
      // From the pool's only thread, waiting for the pool would never end.
      assertThat(pool.submit(() -> model.sweep(POINTS)).get(1, TimeUnit.MINUTES))
          .allMatch(Solution::converged);
      assertThat(Thread.getAllStackTraces().keySet()).isSubsetOf(before);
    }
    assertThat(tasks).hasPositiveValue();
    assertThat(pool.submit(() -> "open").get()).isEqualTo("open");
    pool.shutdown();
  }

  @Test
  void theGuiceModuleBindsOneRuntime() {
    Injector injector =
        Guice.createInjector(
            new RieszModule(Riesz.builder().pluginFolder(Projects.plugins("demo"))));
    try (Riesz riesz = injector.getInstance(Riesz.class)) {
      assertThat(injector.getInstance(Riesz.class)).isSameAs(riesz);
      assertThat(riesz.prepare(Case.of("demo")).solve(Parameters.none()).converged()).isTrue();
    }
  }
}
