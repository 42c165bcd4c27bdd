package dev.riesz.examples.paper;

import java.util.List;

/**
 * The figures that the paper prints for one problem.
 *
 * @param title the problem
 * @param parameter the name of its parameter
 * @param rows one per value of the parameter
 */
record Published(String title, String parameter, List<Row> rows) {
  /** Tables 1 and 2. */
  static final Published ERIKSSON_JOHNSON =
      new Published(
          "Eriksson-Johnson",
          "epsilon",
          List.of(
              new Row(
                  0.1,
                  List.of(14_334, 158_946, 41_163, 9_152, 90, 3_728_166),
                  List.of(89, 17_536, 1_560_704)),
              new Row(
                  1e-6,
                  List.of(31_880, 117_922, 33_100, 9_002, 76, 3_232_392),
                  List.of(65, 17_536, 1_139_840))));

  /** Tables 3 and 4, and then a κ whose load is not an eigenvector. */
  static final Published HELMHOLTZ =
      new Published(
          "Helmholtz",
          "kappa",
          List.of(
              new Row(
                  1, List.of(0, 129_788, 47_649, 8_901, 10, 448_284), List.of(10, 14_444, 144_440)),
              new Row(
                  10,
                  List.of(0, 129_788, 47_649, 8_877, 31, 1_752_306),
                  List.of(31, 14_444, 447_764)),
              new Row(5.5, List.of(), List.of())));

  /** Each method's columns in the paper's order, or none where it has no row. */
  record Row(double value, List<Integer> stabilised, List<Integer> galerkin) {}
}
