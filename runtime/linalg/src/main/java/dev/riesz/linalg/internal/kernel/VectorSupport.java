package dev.riesz.linalg.internal.kernel;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/** The facts about this JVM that decide whether kernels may use the Vector API. */
final class VectorSupport {
  /** Why every kernel stays scalar, if that is so. */
  static final Optional<String> OBSTACLE =
      obstacle(
          Fused.IN_HARDWARE,
          System.getProperty("java.vm.info", ""),
          hasClass("jdk.incubator.vector.VectorSpecies"),
          hasClass("com.sun.management.ThreadMXBean"));

  private VectorSupport() {}

  static Optional<String> obstacle(
      boolean fused, String vmInfo, boolean vectorModule, boolean managementModule) {
    if (!fused) {
      return Optional.of("this JVM uses no fused multiply-add instruction");
    } else if (vmInfo.contains("interpreted mode") || vmInfo.contains("emulated-client")) {
      return Optional.of("this JVM runs without its optimising compiler");
    } else if (!vectorModule) {
      return Optional.of("this JVM was started without --add-modules jdk.incubator.vector");
    } else if (!managementModule) {
      return Optional.of("this JVM lacks the module jdk.management");
    }
    return Optional.empty();
  }

  /** Whether the task leaves the heap untouched. False on a JVM that does not count allocations. */
  static boolean allocatesNothing(Runnable task) {
    if (!(ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads)
        || !threads.isThreadAllocatedMemorySupported()) {
      return false;
    }
    long before = threads.getCurrentThreadAllocatedBytes();
    task.run();
    return before >= 0 && threads.getCurrentThreadAllocatedBytes() == before;
  }

  /** The launcher loads the vector module after start-up, so the boot layer may not list it. */
  private static boolean hasClass(String name) {
    try {
      Class.forName(name, false, VectorSupport.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException | LinkageError absent) {
      return false;
    }
  }
}
