package org.texturelab.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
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

  /** The times, to 5 ms, at which the power round a loop is above its mean and highest nearby. */
  public static double[] burstTimes(Sound sound) {
    double[] samples = sound.samples();
    int step = sound.sampleRate() / 200;
    double[] powers = new double[samples.length / step];
    for (int i = 0; i < powers.length; i++) {
      for (int t = (i - 2) * step; t < (i + 2) * step; t++) {
        double sample = samples[Math.floorMod(t, samples.length)];
        powers[i] += sample * sample;
      }
    }
    double mean = Vectors.mean(powers);
    return IntStream.range(0, powers.length)
        .filter(i -> powers[i] > mean)
        .filter(
            i ->
                IntStream.rangeClosed(i - 5, i + 5)
                    .allMatch(j -> powers[Math.floorMod(j, powers.length)] <= powers[i]))
        .mapToDouble(i -> i / 200.0)
        .toArray();
  }
}
