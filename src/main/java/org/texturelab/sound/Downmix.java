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

  /** The covariance of two channels, on any one scale. */
  @FunctionalInterface
  interface Covariance {
    double of(int a, int b);
  }

  static double[] of(String name, double[][] channels) {
    return mix(
        channels, signs(name, channels.length, (a, b) -> covariance(channels[a], channels[b])));
  }

  /** The mean of the channels whose sign is not 0, each times its sign. */
  static double[] mix(double[][] channels, int[] signs) {
    double[] mix = new double[channels[0].length];
    int used = 0;
    for (int c = 0; c < channels.length; c++) {
      if (signs[c] != 0) {
        Vectors.addScaled(mix, signs[c], channels[c]);
        used++;
      }
    }
    return Vectors.scale(mix, 1.0 / used);
  }

  /** For each channel 1, or with a note −1 to invert it or 0 to leave it out. */
  static int[] signs(String name, int count, Covariance covariance) {
    double[] powers = new double[count];
    Arrays.setAll(powers, c -> covariance.of(c, c));
    int loudest = 0;
    for (int c = 1; c < count; c++) {
      loudest = powers[c] > powers[loudest] ? c : loudest;
    }
    int[] signs = new int[count];
    for (int c = 0; c < count; c++) {
      if (powers[c] < SILENT * powers[loudest]) {
        Host.current()
            .note("Channel " + c + " of " + name + " is silent, so the mix leaves it out.");
        continue;
      }
      boolean opposite =
          covariance.of(c, loudest) < OPPOSITE * Math.sqrt(powers[c] * powers[loudest]);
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
      signs[c] = opposite ? -1 : 1;
    }
    return signs;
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
