package dev.riesz.surrogates.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.riesz.api.Parameters;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.compression.AdmissibilitySurrogate;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.UnaryOperator;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

/** What a host must not notice. Each test has its own copy of the classes, so it sees first use. */
class IsolationTest {
  private static final class FreshLoader extends URLClassLoader {
    final List<String> asked = Collections.synchronizedList(new ArrayList<>());

    FreshLoader() throws IOException {
      super(classPath(), ClassLoader.getPlatformClassLoader());
    }

    private static URL[] classPath() throws IOException {
      List<URL> urls = new ArrayList<>();
      for (String entry :
          System.getProperty("java.class.path").split(java.io.File.pathSeparator, -1)) {
        urls.add(Path.of(entry).toUri().toURL());
      }
      return urls.toArray(URL[]::new);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      asked.add(name);
      return super.findClass(name);
    }

    @SuppressWarnings("unchecked")
    List<byte[]> run(List<byte[]> saved) throws ReflectiveOperationException {
      Object use = loadClass(UseEverySurrogate.class.getName()).getConstructor().newInstance();
      return ((UnaryOperator<List<byte[]>>) use).apply(saved);
    }
  }

  /** Discovers the surrogates, then restores each, or fits it if there is nothing to restore. */
  public static final class UseEverySurrogate implements UnaryOperator<List<byte[]>> {
    @Override
    public List<byte[]> apply(List<byte[]> saved) {
      var samples =
          new FunctionSamples(1, 8, 1, (id, t) -> CommonOps_DDRM.diag(1, 1e-7 * (1 + t[0])));
      Parameters mu = samples.points().get(1);
      List<byte[]> result = new ArrayList<>();
      for (var surrogate :
          ServiceLoader.load(AdmissibilitySurrogate.class, getClass().getClassLoader())) {
        for (String trainer : List.of("svr", "extra-trees")) {
          Settings settings =
              Settings.of(Map.of("surrogate.trainer", trainer, "surrogate.epochs", 5));
          var fit =
              saved.isEmpty()
                  ? surrogate.fit(samples, settings, Work.SERIAL)
                  : surrogate.restore(saved.get(result.size()), samples, settings, Work.SERIAL);
          if (Math.abs(fit.at(mu).singularValues(samples.block(0, mu))[0] - 1) > 1e-6) {
            throw new AssertionError(surrogate.name());
          }
          result.add(fit.save());
        }
      }
      return result;
    }
  }

  @Test
  void fittingIsSilentAndUsingAFitLoadsNoTribuo() throws Exception {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    List<String> logged = new ArrayList<>();
    Handler handler =
        new Handler() {
          @Override
          public void publish(LogRecord record) {
            logged.add(record.getMessage());
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        };
    PrintStream out = System.out;
    PrintStream err = System.err;
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    try (FreshLoader fitting = new FreshLoader();
        FreshLoader using = new FreshLoader();
        PrintStream capture = new PrintStream(printed, true, UTF_8)) {
      System.setOut(capture);
      System.setErr(capture);
      Logger.getLogger("").addHandler(handler);
      Thread.currentThread().setContextClassLoader(ClassLoader.getPlatformClassLoader());

      assertThat(using.run(fitting.run(List.of()))).hasSize(8);

      assertThat(fitting.asked).anyMatch(name -> name.startsWith("org.tribuo."));
      assertThat(fitting.asked).noneMatch(name -> name.startsWith("libsvm."));
      assertThat(using.asked).noneMatch(name -> name.startsWith("org.tribuo."));
    } finally {
      System.setOut(out);
      System.setErr(err);
      Logger.getLogger("").removeHandler(handler);
      Thread.currentThread().setContextClassLoader(context);
    }
    assertThat(printed.toString(UTF_8)).isEmpty();
    assertThat(logged).isEmpty();
  }
}
