package dev.riesz.examples.benchmark;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;

/** One analysed matrix inside a running {@code peer.c}, which describes the exchange. */
final class MumpsProcess implements Peer.Analysed {
  private static final int ANALYSE = 0;
  private static final int FACTOR = 1;
  private static final int SOLVE = 2;

  private final Process process;
  private final Triplets matrix;
  private final Mumps.Choice choice;
  private final boolean cpuTime;
  private int ordering;

  MumpsProcess(Path program, Triplets matrix, Mumps.Choice choice, Options options)
      throws IOException {
    this.matrix = matrix;
    this.choice = choice;
    this.cpuTime = options.cpuTime;
    ProcessBuilder builder =
        new ProcessBuilder(program.toString()).redirectError(ProcessBuilder.Redirect.DISCARD);
    Map<String, String> environment = builder.environment();
    environment.put("OPENBLAS_NUM_THREADS", Integer.toString(options.threads));
    environment.put("OMP_NUM_THREADS", Integer.toString(options.threads));
    if (!choice.kernels().isEmpty()) {
      environment.put("OPENBLAS_CORETYPE", choice.kernels());
      environment.remove("OPENBLAS_L2_SIZE");
    }
    process = builder.start();
    try {
      send(
          matrix.size(),
          matrix.values().length,
          matrix.symmetric() ? 1 : 0,
          choice.ordering(),
          choice.strategy());
      send(Arrays.stream(matrix.rows()).map(i -> i + 1).toArray());
      send(Arrays.stream(matrix.columns()).map(j -> j + 1).toArray());
      command(ANALYSE, matrix.values());
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  /** MUMPS silently replaces an ordering that it was built without. */
  boolean usesTheOrdering() {
    return ordering == choice.ordering();
  }

  @Override
  public String description() {
    return choice.toString();
  }

  @Override
  public double factor() throws IOException {
    return command(FACTOR, matrix.values());
  }

  @Override
  public double solve(double[] vector) throws IOException {
    double seconds = command(SOLVE, vector);
    receive(vector);
    return seconds;
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }

  private double command(int code, double[] numbers) throws IOException {
    send(code);
    byte[] bytes = new byte[Double.BYTES * numbers.length];
    view(bytes).asDoubleBuffer().put(numbers);
    process.getOutputStream().write(bytes);
    process.getOutputStream().flush();
    double[] reply = new double[4];
    receive(reply);
    if (reply[0] < 0) {
      throw new IOException("MUMPS failed with INFOG(1) = " + (int) reply[0] + ".");
    }
    ordering = (int) reply[1];
    return cpuTime ? reply[3] : reply[2];
  }

  private void send(int... numbers) throws IOException {
    byte[] bytes = new byte[Integer.BYTES * numbers.length];
    view(bytes).asIntBuffer().put(numbers);
    process.getOutputStream().write(bytes);
  }

  private void receive(double[] numbers) throws IOException {
    byte[] bytes = process.getInputStream().readNBytes(Double.BYTES * numbers.length);
    if (bytes.length < Double.BYTES * numbers.length) {
      throw new IOException("MUMPS ended without an answer.");
    }
    view(bytes).asDoubleBuffer().get(numbers);
  }

  private static ByteBuffer view(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
  }
}
