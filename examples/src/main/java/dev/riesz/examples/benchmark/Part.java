package dev.riesz.examples.benchmark;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;

/** The parts of the benchmark, each of which can run alone. */
enum Part {
  SWEEP,
  LOAD,
  GRADIENTS,
  LARGE,
  ACCURACY,
  FIRST,
  OFFLINE,
  TIME,
  OPERATORS,
  COMPRESSION,
  KERNEL,
  JMH,
  TRAIN;

  /** Those that run when none is named. */
  static List<Part> usual() {
    return List.copyOf(EnumSet.range(SWEEP, COMPRESSION));
  }

  void run(Bench bench) throws IOException {
    switch (this) {
      case SWEEP -> SweepPart.run(bench);
      case LOAD -> SolvingParts.newLoad(bench);
      case OFFLINE -> TrainingPart.run(bench);
      case KERNEL -> KernelPart.run(bench);
      case FIRST -> FirstAnswerPart.run(bench);
      case TIME -> TimePart.run(bench);
      case OPERATORS -> HierarchyParts.operators(bench);
      case COMPRESSION -> HierarchyParts.compression(bench);
      case GRADIENTS -> SolvingParts.gradients(bench);
      case LARGE -> LargePart.run(bench);
      case ACCURACY -> AccuracyPart.run(bench);
      case TRAIN -> SweepPart.train(bench);
      case JMH -> KernelBenchmarks.run(bench);
    }
  }
}
