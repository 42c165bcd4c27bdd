package dev.riesz.examples.benchmark;

import java.io.IOException;

/** The sparse direct solver that Riesz is measured against. */
interface Peer {
  String name();

  /** Analyses a matrix, untimed, in the way that suits it best. */
  Analysed analyse(Triplets matrix) throws IOException;

  /** A solver for any values in one pattern. Its methods return the seconds that they took. */
  interface Analysed extends AutoCloseable {
    /** The choices made, in words. */
    String description();

    /** Factors the matrix's present values. */
    double factor() throws IOException;

    /** Replaces a right-hand side by the solution. */
    double solve(double[] vector) throws IOException;

    @Override
    void close();
  }
}
