package org.texturelab.examples.internal.procedural;

import java.util.HashMap;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Windows;
import org.texturelab.examples.internal.signal.Track;
import org.texturelab.runtime.CancelledException;

/**
 * Saulnier's stream of Hann-shaped bursts of noise (appendix 1).
 *
 * @param density bursts a second
 * @param periodicity how even their spacing is, from 0 to 1
 * @param spread the range of their levels, in dB
 * @param broadband whether every burst has one length and fills the whole range of frequencies
 */
public record BurstStream(double density, double periodicity, double spread, boolean broadband) {
  private static final double LOWEST_HZ = 200;
  private static final double HIGHEST_HZ = 10_000;
  private static final int SHORTEST = 20 * Track.RATE / 1000;
  private static final int LONGEST = 50 * Track.RATE / 1000;
  private static final int FFT_SIZE = Fft.powerOfTwo(LONGEST);

  public void render(Track out, SeededRandom random) {
    double[] samples = out.samples();
    var windows = new HashMap<Integer, double[]>();
    double gap = Track.RATE / density;
    // Bursts do not wrap round, which would break a steady rate. The first begins before the sound.
    for (double start = -LONGEST - random.uniform(0, gap);
        start < samples.length;
        start += gap * (1 + (1 - periodicity) * random.uniform(-1, 1))) {
      CancelledException.throwIfInterrupted();
      double[] window = windows.computeIfAbsent(length(gap, random), Windows::hann);
      double[] noise = bandOfNoise(random);
      double gain = Decibels.toAmplitude(-spread * random.uniform()) / rmsUnder(window, noise);
      int first = (int) Math.round(start);
      for (int i = Math.max(0, -first); i < Math.min(window.length, samples.length - first); i++) {
        samples[first + i] += gain * window[i] * noise[i];
      }
    }
  }

  private int length(double gap, SeededRandom random) {
    return broadband
        ? (int) Math.min((SHORTEST + LONGEST) / 2.0, gap)
        : SHORTEST + random.nextInt(LONGEST - SHORTEST + 1);
  }

  private double[] bandOfNoise(SeededRandom random) {
    int one = bin(broadband ? LOWEST_HZ : random.uniform(LOWEST_HZ, HIGHEST_HZ));
    int other = bin(broadband ? HIGHEST_HZ : random.uniform(LOWEST_HZ, HIGHEST_HZ));
    double[] half = new double[Fft.halfLength(FFT_SIZE)];
    for (int i = 2 * Math.min(one, other); i < 2 * Math.max(one, other) + 2; i++) {
      half[i] = random.uniform(-1, 1);
    }
    return Fft.signal(half, FFT_SIZE);
  }

  private static int bin(double hertz) {
    return Math.min((int) Math.ceil(hertz * FFT_SIZE / Track.RATE), FFT_SIZE / 2 - 1);
  }

  private static double rmsUnder(double[] window, double[] noise) {
    double energy = 0;
    for (int i = 0; i < window.length; i++) {
      double sample = window[i] * noise[i];
      energy += sample * sample;
    }
    return Math.sqrt(energy / window.length);
  }
}
