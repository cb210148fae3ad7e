package org.texturelab.spectrum.internal.markov;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.texturelab.dsp.Decibels;

/**
 * What a longer window adds to the next shorter one: the peaks and valleys within its bands. A long
 * window also smears a click over its length. That must not become a gain, or it would be an echo
 * before and after the click.
 */
final class Details {
  private Details() {}

  /**
   * The {@link States#decibels}, from levels by view, state and band, and the state at each step.
   */
  static double[][][] of(double[][][] levels, int[] states, List<View> views) {
    double[][][] details = new double[levels.length][levels[0].length][];
    for (int view = 0; view < levels.length; view++) {
      double[][] known =
          view + 1 < levels.length
              ? seenBy(views.get(view), views.get(view + 1), levels[view + 1], states)
              : new double[levels[view].length][views.get(view).bands()];
      for (int state = 0; state < known.length; state++) {
        double[] own = levels[view][state];
        double[] rest = known[state];
        details[view][state] =
            IntStream.range(0, own.length)
                .mapToDouble(band -> Math.round(10 * (own[band] - rest[band])) / 10.0)
                .toArray();
      }
    }
    return details;
  }

  /**
   * By state, the levels that a longer window would find in a sound with a shorter one's levels.
   */
  private static double[][] seenBy(View longer, View shorter, double[][] levels, int[] states) {
    float[][] powers = View.powers(levels, 1);
    double[][] roots = new double[levels.length][shorter.bands()];
    double[] counts = new double[levels.length];
    for (int step = 0; step < states.length; step++) {
      float[] blurred = longer.blurred(powers, states, step + 0.5);
      counts[states[step]]++;
      for (int band = 0; band < blurred.length; band++) {
        roots[states[step]][band] += Math.sqrt(Math.sqrt(Math.sqrt(blurred[band])));
      }
    }
    return IntStream.range(0, roots.length)
        .mapToObj(
            state ->
                Arrays.stream(longer.spread(shorter, roots[state]))
                    .map(sum -> Decibels.ofPower(sum / counts[state]) / View.ROOT)
                    .toArray())
        .toArray(double[][]::new);
  }
}
