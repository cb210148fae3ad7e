package org.texturelab.sound;

import java.util.Arrays;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Host;

/** Mixes channels to one without losing the sound to a dead or a miswired channel. */
final class Downmix {
  /** A channel 80 dB below the loudest holds nothing but dither. */
  private static final double SILENT = 1e-8;

  /** Wide stereo correlates near zero; only wiring or editing gives a value this low. */
  private static final double OPPOSITE = -0.8;

  private Downmix() {}

  static double[] of(String name, double[][] channels) {
    double[] powers = Arrays.stream(channels).mapToDouble(c -> covariance(c, c)).toArray();
    int loudest = 0;
    for (int c = 1; c < channels.length; c++) {
      loudest = powers[c] > powers[loudest] ? c : loudest;
    }
    double[] mix = new double[channels[0].length];
    int used = 0;
    for (int c = 0; c < channels.length; c++) {
      if (powers[c] < SILENT * powers[loudest]) {
        Host.current()
            .note("Channel " + c + " of " + name + " is silent, so the mix leaves it out.");
        continue;
      }
      boolean opposite =
          covariance(channels[c], channels[loudest])
              < OPPOSITE * Math.sqrt(powers[c] * powers[loudest]);
      if (opposite) {
        Host.current()
            .note(
                "Channel "
                    + c
                    + " of "
                    + name
                    + " is in opposite phase to channel "
                    + loudest
                    + ", so the mix inverts it.");
      }
      Vectors.addScaled(mix, opposite ? -1 : 1, channels[c]);
      used++;
    }
    return Vectors.scale(mix, 1.0 / used);
  }

  private static double covariance(double[] a, double[] b) {
    double meanA = Vectors.mean(a);
    double meanB = Vectors.mean(b);
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += (a[i] - meanA) * (b[i] - meanB);
    }
    return sum;
  }
}
