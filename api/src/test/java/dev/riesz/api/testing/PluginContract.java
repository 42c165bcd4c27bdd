package dev.riesz.api.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.riesz.api.Plugin;
import dev.riesz.api.Setting;
import dev.riesz.api.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * What every plugin owes the runtime.
 *
 * @param <P> the extension point
 */
public abstract class PluginContract<P extends Plugin> {
  private static final int THREADS = 4;

  private final Class<P> extensionPoint;

  PluginContract(Class<P> extensionPoint) {
    this.extensionPoint = extensionPoint;
  }

  /** The plugin under test. */
  protected abstract P plugin();

  /** The settings to test with. Override it to shorten training or to shrink a mesh. */
  protected Settings settings() {
    return Settings.none();
  }

  @Test
  public void hasANameThatUsersCanType() {
    assertThat(plugin().name())
        .as("name(), in lower case with hyphens")
        .matches("[a-z][a-z0-9]*(-[a-z0-9]+)*");
    assertThat(plugin().description()).as("description(), on one line").doesNotContain("\n");
    assertThat(plugin().apiVersion()).as("apiVersion()").isBetween(1, Plugin.API_VERSION);
  }

  @Test
  public void isFoundByServiceLoader() {
    Class<?> type = plugin().getClass();
    List<String> found =
        ServiceLoader.load(extensionPoint, type.getClassLoader()).stream()
            .filter(provider -> provider.type() == type)
            .map(provider -> provider.get().name())
            .toList();
    assertThat(found)
        .as("%s, listed in META-INF/services/%s", type.getName(), extensionPoint.getName())
        .containsExactly(plugin().name());
  }

  @Test
  public void declaresUsableSettings() {
    assertThat(plugin().settings().stream().map(Setting::key)).as("keys").doesNotHaveDuplicates();
    for (Setting<?> setting : plugin().settings()) {
      assertThat(setting.help()).as("the help of %s", setting.key()).isNotBlank();
      assertThatCode(() -> Settings.none().find(setting))
          .as("the default of %s", setting.key())
          .doesNotThrowAnyException();
    }
  }

  /** Checks that tasks 0 to {@code count - 1} give on several threads what they give on one. */
  static void assertThreadSafe(int count, IntFunction<double[]> task) throws Exception {
    List<double[]> alone = IntStream.range(0, count).mapToObj(i -> task.apply(i).clone()).toList();
    CyclicBarrier start = new CyclicBarrier(THREADS);
    List<Callable<Integer>> threads = new ArrayList<>();
    for (int thread = 0; thread < THREADS; thread++) {
      int offset = thread;
      threads.add(
          () -> {
            start.await();
            int different = 0;
            for (int i = 0; i < count; i++) {
              int index = (i + offset) % count;
              different += Arrays.equals(task.apply(index), alone.get(index)) ? 0 : 1;
            }
            return different;
          });
    }
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      for (Future<Integer> different : pool.invokeAll(threads)) {
        assertThat(different.get()).as("results that changed on a second call or thread").isZero();
      }
    } finally {
      pool.shutdownNow();
    }
  }

  /** Checks that damaged bytes end in a result or an exception, never in a huge allocation. */
  static void assertSurvivesDamage(byte[] saved, Consumer<byte[]> restore) {
    for (int at = 0; at < Math.min(saved.length, 24); at++) {
      byte[] changed = saved.clone();
      changed[at] = Byte.MAX_VALUE;
      for (byte[] damaged : List.of(changed, Arrays.copyOf(saved, saved.length * at / 24))) {
        Throwable thrown = catchThrowable(() -> restore.accept(damaged));
        assertThat(thrown instanceof Error)
            .as("restore() of damaged bytes threw %s", thrown)
            .isFalse();
      }
    }
  }

  static boolean isFinite(double[] values) {
    return Arrays.stream(values).allMatch(Double::isFinite);
  }
}
