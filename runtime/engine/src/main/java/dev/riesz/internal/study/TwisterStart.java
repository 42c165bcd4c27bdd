package dev.riesz.internal.study;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.random.MersenneTwister;

/**
 * The first uniform numbers of a Mersenne twister, as {@link MersenneTwister} gives them. Every
 * sample has a generator of its own, and the library's takes as long to start as a trained model
 * takes to solve. This one begins from a stored state, and twists only the words that are read.
 */
final class TwisterStart {
  private static final int WORDS = 624;
  private static final int MIDDLE = 397;
  private static final int[] UNSEEDED = new int[WORDS];

  static {
    UNSEEDED[0] = 19650218;
    for (int i = 1; i < WORDS; i++) {
      UNSEEDED[i] = 1812433253 * fold(UNSEEDED[i - 1]) + i;
    }
  }

  private TwisterStart() {}

  /** So many numbers in [0, 1), from a key of at most 624 words. */
  static double[] uniform(int[] key, int count) {
    if (2 * count > WORDS - MIDDLE) {
      // Later words depend on twisted ones.
      return DoubleStream.generate(new MersenneTwister(key)::nextDouble).limit(count).toArray();
    }
    int[] state = seeded(key);
    double[] numbers = new double[count];
    for (int i = 0; i < count; i++) {
      numbers[i] =
          ((long) (word(state, 2 * i) >>> 6) << 26 | (word(state, 2 * i + 1) >>> 6)) * 0x1p-52;
    }
    return numbers;
  }

  /** Matsumoto and Nishimura's seeding from an array: two passes that each wrap around once. */
  private static int[] seeded(int[] key) {
    int[] state = new int[WORDS];
    int last = UNSEEDED[0];
    int j = 0;
    for (int i = 1; i < WORDS; i++) {
      last = (UNSEEDED[i] ^ (fold(last) * 1664525)) + (key[j] + j);
      state[i] = last;
      j = j + 1 == key.length ? 0 : j + 1;
    }
    last = (state[1] ^ (fold(last) * 1664525)) + (key[j] + j);
    state[1] = last;
    for (int i = 2; i < WORDS; i++) {
      last = (state[i] ^ (fold(last) * 1566083941)) - i;
      state[i] = last;
    }
    state[1] = (state[1] ^ (fold(last) * 1566083941)) - 1;
    state[0] = Integer.MIN_VALUE;
    return state;
  }

  private static int word(int[] state, int i) {
    int joined = (state[i] & Integer.MIN_VALUE) | (state[i + 1] & Integer.MAX_VALUE);
    int y = state[i + MIDDLE] ^ (joined >>> 1) ^ (-(joined & 1) & 0x9908b0df);
    y ^= y >>> 11;
    y ^= (y << 7) & 0x9d2c5680;
    y ^= (y << 15) & 0xefc60000;
    return y ^ (y >>> 18);
  }

  private static int fold(int word) {
    return word ^ (word >>> 30);
  }
}
