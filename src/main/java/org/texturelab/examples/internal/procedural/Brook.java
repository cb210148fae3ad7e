package org.texturelab.examples.internal.procedural;

import org.texturelab.dsp.Noise;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.examples.internal.signal.Distributions;
import org.texturelab.examples.internal.signal.FilterResponse;
import org.texturelab.examples.internal.signal.Track;

/** A stream: wavelets break over stones, and each folds in a cloud of bubbles of many sizes. */
public final class Brook {
  private static final double WAVELETS_PER_SECOND = 280;
  private static final double BUBBLES_PER_WAVELET = 7;
  private static final double SMALLEST_MM = 0.4;
  private static final double LARGEST_MM = 12;

  private Brook() {}

  public static void render(Track out, SeededRandom random) {
    Track bubbles = out.layer();
    Track spray = out.layer();
    out.scatter(
        WAVELETS_PER_SECOND,
        start -> {
          double strength = Distributions.spread(random, 3);
          spray.burst(start, 0.004, strength);
          do {
            double radius = radius(random);
            double amplitude =
                strength * StrictMath.pow(radius, 0.2) * Distributions.spread(random, 6);
            double time = start + random.exponential(0.008);
            Bubble.add(bubbles, time, radius, random.uniform(0.01, 0.1), amplitude);
          } while (random.uniform() > 1 / BUBBLES_PER_WAVELET);
        });
    out.mix(bubbles, 0);
    out.mix(
        spray.filter(f -> FilterResponse.highPass(f, 1000, 1) * FilterResponse.lowPass(f, 6000, 1)),
        -17);
    out.mix(out.noise(f -> FilterResponse.highPass(f, 25, 2) * Noise.pinkDensity(f)), -18);
  }

  /** Turbulence tears large bubbles into small ones, which leaves a power law: here r^−1.5. */
  private static double radius(SeededRandom random) {
    double root = random.uniform(1 / Math.sqrt(LARGEST_MM), 1 / Math.sqrt(SMALLEST_MM));
    return 1 / (root * root);
  }
}
