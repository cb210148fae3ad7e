package org.texturelab.sinusoids.internal.noise;

import java.util.stream.IntStream;
import org.texturelab.dsp.SeededRandom;

/**
 * The phases of the noise's bins, frame after frame. Each advances as a sinusoid at its bin would,
 * plus a uniform random step that is as wide as the wanted correlation allows.
 */
final class RandomPhases {
  // Phases are whole steps of a circle, which spares a sine and a cosine for every bin.
  private static final int CIRCLE = 4096;
  private static final double[] COSINE =
      IntStream.range(0, CIRCLE)
          .mapToDouble(i -> StrictMath.cos(2 * Math.PI * i / CIRCLE))
          .toArray();

  private final int size;
  private final int hop;
  private final double spread;
  private final SeededRandom random;
  private final int[] phases;

  RandomPhases(int size, int hop, double correlation, long seed) {
    this.size = size;
    this.hop = hop;
    spread = spreadFor(correlation);
    random = new SeededRandom(seed, "noise phases");
    phases = IntStream.rangeClosed(0, size / 2).map(bin -> random.nextInt(CIRCLE)).toArray();
  }

  /** Adds the next frame to a half spectrum, with this mean square from each bin (eq. 9). */
  void addNext(double[] half, double[] powers) {
    for (int bin = 0; bin < phases.length; bin++) {
      double turns = (double) bin * hop / size + spread * (random.uniform() - 0.5);
      int phase = Math.floorMod(phases[bin] + Math.round(turns * CIRCLE), CIRCLE);
      phases[bin] = phase;
      if (bin == 0 || 2 * bin == size) {
        // These bins are real, and have no mirror image to share their power with.
        half[2 * bin] += Math.sqrt(2 * powers[bin]) * COSINE[phase];
      } else {
        double magnitude = Math.sqrt(powers[bin] / 2);
        half[2 * bin] += magnitude * COSINE[phase];
        half[2 * bin + 1] += magnitude * COSINE[(phase + 3 * CIRCLE / 4) % CIRCLE];
      }
    }
  }

  /** A step that is uniform over s turns has a mean cosine of sinc(s). This solves for s. */
  private static double spreadFor(double correlation) {
    double low = 0;
    double high = 1;
    while (high - low > 1e-9) {
      double middle = (low + high) / 2;
      if (Motif.sinc(middle) > correlation) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }
}
