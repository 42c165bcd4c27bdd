package dev.riesz.examples.benchmark;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;

/** The parts of the benchmark, each of which can run alone. */
enum Part {
  SWEEP,
  LOAD,
  OFFLINE,
  KERNEL,
  FIRST,
  OPERATORS,
  COMPRESSION,
  SCALE,
  JMH;

  /** Those that run when none is named. The other two take many minutes. */
  static List<Part> usual() {
    return List.copyOf(EnumSet.range(SWEEP, COMPRESSION));
  }

  void run(Bench bench) throws IOException {
    switch (this) {
      case SWEEP -> SolvingParts.sweep(bench);
      case LOAD -> SolvingParts.newLoad(bench);
      case OFFLINE -> TrainingParts.training(bench);
      case KERNEL -> KernelPart.run(bench);
      case FIRST -> FirstAnswerPart.run(bench);
      case OPERATORS -> HierarchyParts.operators(bench);
      case COMPRESSION -> HierarchyParts.compression(bench);
      case SCALE -> TrainingParts.scale(bench);
      case JMH -> KernelBenchmarks.run(bench);
    }
  }
}
