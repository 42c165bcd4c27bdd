package dev.riesz.cli.internal.launch;

import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.Objects;

/**
 * Enables the Vector API, and then runs a main class.
 *
 * <p>With {@code --add-modules} the JVM prints a warning that no flag turns off, and filtering it
 * out would put a pipe between the program and its terminal. Loading the module once the JVM is up,
 * as the JDK does for its own agents, is silent and gives the same machine code.
 */
public final class Launch {
  private static final String VECTOR_MODULE = "jdk.incubator.vector";

  private Launch() {}

  /** Takes the name of the main class, and then its arguments. */
  public static void main(String[] args) throws Throwable {
    loadVectorModule();
    try {
      Class.forName(args[0])
          .getMethod("main", String[].class)
          .invoke(null, (Object) Arrays.copyOfRange(args, 1, args.length));
    } catch (InvocationTargetException e) {
      throw Objects.requireNonNullElse(e.getCause(), e);
    }
  }

  private static void loadVectorModule() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, VECTOR_MODULE);
    } catch (ReflectiveOperationException ignored) {
      // This JVM lacks the module or the way to load it, so the kernels use their plain loops.
    }
  }
}
