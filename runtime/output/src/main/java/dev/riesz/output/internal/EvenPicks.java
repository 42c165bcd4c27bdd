package dev.riesz.output.internal;

/** Picks step 0 and some later steps, as evenly as whole steps allow, the last among them. */
public record EvenPicks(int steps, int picks) {
  public EvenPicks {
    picks = Math.min(picks, steps);
  }

  /** The number of picks after step 0, up to and with this step. */
  public int index(int step) {
    return (int) ((long) step * picks / steps);
  }

  public boolean picks(int step) {
    return step == 0 || index(step) > index(step - 1);
  }
}
