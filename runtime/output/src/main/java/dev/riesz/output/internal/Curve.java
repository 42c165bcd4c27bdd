package dev.riesz.output.internal;

import java.util.Arrays;

/** A value against time. Of each stretch of steps it keeps the extremes, so no spike is lost. */
public final class Curve {
  private static final int STRETCHES = 1000;

  private final EvenPicks stretches;
  private final double[] times;
  private final double[] values;
  private int size;
  private double peak = Double.NEGATIVE_INFINITY;
  private double peakTime;

  public Curve(int steps) {
    stretches = new EvenPicks(steps, STRETCHES);
    times = new double[2 * stretches.picks() + 4];
    values = new double[times.length];
  }

  /** Steps come in order, from 0. The first and the last are stretches of their own. */
  public void add(int step, double time, double value) {
    if (value > peak) {
      peak = value;
      peakTime = time;
    }
    if (step == 1 || stretches.picks(step)) {
      size += 2;
      set(size - 2, time, value);
      set(size - 1, time, value);
      return;
    }
    int low = values[size - 2] <= values[size - 1] ? size - 2 : size - 1;
    int high = low == size - 2 ? size - 1 : size - 2;
    if (value < values[low] || value > values[high]) {
      int other = value < values[low] ? high : low;
      set(size - 2, times[other], values[other]);
      set(size - 1, time, value);
    }
  }

  public double[] times() {
    return Arrays.copyOf(times, size);
  }

  public double[] values() {
    return Arrays.copyOf(values, size);
  }

  public double peak() {
    return peak;
  }

  /** When the peak was first reached. */
  public double peakTime() {
    return peakTime;
  }

  private void set(int place, double time, double value) {
    times[place] = time;
    values[place] = value;
  }
}
