package org.texturelab.examples;

import java.util.HashMap;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Windows;
import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Require;
import org.texturelab.sound.Sound;

/**
 * A recipe for Saulnier's artificial texture (appendix 1): a stream of Hann-shaped bursts of noise,
 * each of 20 to 50 ms and in a random band from 200 Hz to 10 kHz. Every distribution is uniform.
 * Each change returns a new recipe: {@code Bursts.perSecond(40).periodicity(0.9).sound(5, 1)}.
 */
public final class Bursts {
  private static final double FEWEST_PER_SECOND = 0.5;
  private static final double MOST_PER_SECOND = 800;
  private static final double WIDEST_SPREAD_DB = 80;
  private static final double LOWEST_HZ = 200;
  private static final double HIGHEST_HZ = 10_000;
  private static final int SHORTEST = 20 * Track.RATE / 1000;
  private static final int LONGEST = 50 * Track.RATE / 1000;
  private static final int FFT_SIZE = Fft.powerOfTwo(LONGEST);

  private final double density;
  private final double periodicity;
  private final double spread;
  private final boolean broadband;

  private Bursts(double density, double periodicity, double spread, boolean broadband) {
    this.density = density;
    this.periodicity = periodicity;
    this.spread = spread;
    this.broadband = broadband;
  }

  /** So many bursts a second, from 0.5 to 800, all at one level and with a periodicity of 0.5. */
  public static Bursts perSecond(double density) {
    Require.between("The number of bursts a second", density, FEWEST_PER_SECOND, MOST_PER_SECOND);
    return new Bursts(density, 0.5, 0, false);
  }

  /**
   * How even the spacing is, from 0 to 1. Each gap differs from the mean gap by up to 1 −
   * periodicity of it, so at 1 the density is a steady rate in hertz.
   */
  public Bursts periodicity(double periodicity) {
    Require.between("The periodicity", periodicity, 0, 1);
    return new Bursts(density, periodicity, spread, broadband);
  }

  /** Spreads the bursts' levels evenly over a range of this many dB, from 0 to 80. */
  public Bursts amplitudeSpread(double decibels) {
    Require.between("The spread of amplitude in dB", decibels, 0, WIDEST_SPREAD_DB);
    return new Bursts(density, periodicity, decibels, broadband);
  }

  /** Makes every burst last 35 ms, or the mean gap if that is less, and fill the whole range. */
  public Bursts broadband() {
    return new Bursts(density, periodicity, spread, true);
  }

  /** The sound, at the default duration and seed of the {@link Examples}. */
  public Sound sound() {
    return sound(Examples.SECONDS, Examples.SEED);
  }

  /** The sound, of any duration in seconds, and another for each seed. */
  public Sound sound(double seconds, long seed) {
    return Examples.render("bursts", this::render, seconds, seed).named(toString());
  }

  void render(Track out, SeededRandom random) {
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

  @Override
  public String toString() {
    return periodicity == 1
        ? Numbers.brief(density) + " Hz bursts"
        : Numbers.brief(density) + " bursts a second";
  }
}
