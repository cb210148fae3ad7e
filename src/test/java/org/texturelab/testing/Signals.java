package org.texturelab.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.sound.Sound;

/** Test signals, and the measure of how well two agree. */
public final class Signals {
  private Signals() {}

  public static Sound sine(double hertz, double amplitude, double seconds, int rate) {
    double[] x = new double[(int) Math.round(seconds * rate)];
    Arrays.setAll(x, i -> amplitude * StrictMath.sin(2 * Math.PI * hertz * i / rate));
    return Sound.of(x, rate);
  }

  /** White noise of RMS 0.1. */
  public static Sound noise(double seconds, int rate, long seed) {
    return Sound.of(
        Vectors.scale(new SeededRandom(seed).gaussians((int) Math.round(seconds * rate)), 0.1),
        rate);
  }

  public static double snr(double[] expected, double[] actual) {
    assertThat(actual).hasSameSizeAs(expected);
    double[] error = actual.clone();
    Vectors.addScaled(error, -1, expected);
    return 10 * StrictMath.log10(Vectors.dot(expected, expected) / Vectors.dot(error, error));
  }
}
