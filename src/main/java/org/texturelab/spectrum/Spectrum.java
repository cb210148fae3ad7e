package org.texturelab.spectrum;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Erb;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Noise;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.Windows;
import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.Sound;

/**
 * An immutable one-sided power density, on an even grid from 0 Hz to the Nyquist frequency. The
 * unit is full scale squared per hertz, so the area under it is the sound's variance.
 */
public final class Spectrum implements ResidualModel {
  private final String name;
  private final double[] density;
  private final int sampleRate;

  /** Takes the array as its own. */
  Spectrum(String name, double[] density, int sampleRate) {
    this.name = name;
    this.density = density;
    this.sampleRate = sampleRate;
  }

  /** A spectrum from a copy of these densities: the first is at 0 Hz, the last at Nyquist. */
  public static Spectrum of(double[] density, int sampleRate) {
    Require.between(
        "A sample rate in Hz", sampleRate, Limits.MIN_SAMPLE_RATE, Limits.MAX_SAMPLE_RATE);
    if (density.length < 2) {
      throw new TextureLabException(
          "A spectrum needs at least 2 points, at 0 Hz and at Nyquist, but has "
              + density.length
              + ".");
    }
    for (int i = 0; i < density.length; i++) {
      if (!(density[i] >= 0 && Double.isFinite(density[i]))) {
        throw new TextureLabException(
            "Power densities must be finite and not negative, but point "
                + i
                + " is "
                + Numbers.brief(density[i])
                + ". Give powers, not decibels.");
      }
    }
    return new Spectrum("spectrum", density.clone(), sampleRate);
  }

  /**
   * Welch's (1967) estimate of the one-sided density, in power per hertz: the mean of 2|FFT(w·x)|²
   * / (rate · Σw²) over half-overlapped Hann segments of 1 s, or over one if the sound is shorter.
   * Each segment loses its mean first, so a DC offset does not show.
   *
   * <pre>{@code
   * double at1k = Spectrum.welch(rain).densityAt(1000);
   * }</pre>
   */
  public static Spectrum welch(Sound sound) {
    return welch(sound, Math.max(1, 2.0 / sound.sampleRate()));
  }

  /**
   * Welch's estimate: the mean periodogram of half-overlapped Hann segments, each less its mean.
   * Longer segments resolve more detail, and shorter ones give a steadier estimate.
   *
   * @param segmentSeconds cut to the sound's length, and to an even number of samples
   */
  public static Spectrum welch(Sound sound, double segmentSeconds) {
    int rate = sound.sampleRate();
    Require.positive("A segment's duration in seconds", segmentSeconds);
    int size = (int) Math.min(Math.round(segmentSeconds * rate), sound.length()) / 2 * 2;
    if (size < 2) {
      throw new TextureLabException(
          sound.length() < 2
              ? "A spectrum needs at least 2 samples; "
                  + sound.name()
                  + " has "
                  + sound.length()
                  + "."
              : "A segment of "
                  + Numbers.brief(segmentSeconds)
                  + " s holds under 2 samples at "
                  + rate
                  + " Hz. Choose a longer one.");
    }
    double[] samples = sound.samples();
    double[] window = Windows.hann(size);
    double[] sum = new double[size / 2 + 1];
    int segments = (samples.length - size) / (size / 2) + 1;
    for (int segment = 0; segment < segments; segment++) {
      CancelledException.throwIfInterrupted();
      int start = segment * (size / 2);
      addPeriodogram(sum, Arrays.copyOfRange(samples, start, start + size), window);
    }
    Vectors.scale(sum, 2 / (Vectors.dot(window, window) * rate * segments));
    sum[0] /= 2; // these two have no twin among the negative frequencies
    sum[size / 2] /= 2;
    return new Spectrum(sound.name(), sum, rate);
  }

  private static void addPeriodogram(double[] sum, double[] segment, double[] window) {
    Vectors.centre(segment);
    for (int i = 0; i < segment.length; i++) {
      segment[i] *= window[i];
    }
    double[] half = Fft.spectrum(segment);
    for (int bin = 0; bin < sum.length; bin++) {
      sum[bin] += half[2 * bin] * half[2 * bin] + half[2 * bin + 1] * half[2 * bin + 1];
    }
  }

  /** A copy of the power per hertz at each of {@link #frequencies}. */
  public double[] density() {
    return density.clone();
  }

  /** The density in dB relative to full scale squared per hertz. */
  public double[] decibels() {
    return Arrays.stream(density).map(Decibels::ofPower).toArray();
  }

  /** The grid, in hertz. */
  public double[] frequencies() {
    double[] hertz = new double[density.length];
    Arrays.setAll(hertz, i -> i * (sampleRate / 2.0) / (density.length - 1));
    return hertz;
  }

  /** The step of the grid, in hertz. */
  public double resolution() {
    return sampleRate / 2.0 / (density.length - 1);
  }

  /** The power per hertz at a frequency: on a straight line between points, level beyond them. */
  @Override
  public double densityAt(double hertz) {
    if (Double.isNaN(hertz)) {
      throw new TextureLabException("A frequency must be a number of hertz, but is NaN.");
    }
    return Vectors.at(density, hertz / resolution());
  }

  /**
   * How far a model's shape lies from this spectrum, in dB, whatever its level: the error that an
   * {@link OrderSweep} follows.
   */
  public double errorOf(ResidualModel model) {
    return FitError.between(this, model);
  }

  /** Seeded Gaussian noise of this density, and so of the level of the sound described. */
  public Sound noise(double seconds, long seed) {
    Require.positive("A duration in seconds", seconds);
    Require.between("A duration in seconds", seconds, 0, Limits.MAX_OUTPUT_SECONDS);
    int length = (int) Math.round(seconds * sampleRate);
    // At least one segment long, so that a short noise misses no narrow peak.
    int period = Fft.fastSize(Math.max(length, 2 * density.length), 2);
    var random = new SeededRandom(seed, "spectrum noise");
    double[] unit = Noise.shaped(period, sampleRate, this::densityAt, random);
    double level = Math.sqrt(Vectors.sum(density) * resolution());
    return Sound.of(Vectors.scale(Arrays.copyOf(unit, length), level), sampleRate)
        .named(name + " noise");
  }

  /** The rate in hertz of the sound described: twice the highest frequency. */
  public int sampleRate() {
    return sampleRate;
  }

  /** What figures and tables call this spectrum. */
  public String name() {
    return name;
  }

  /** The same spectrum under another name. */
  public Spectrum named(String name) {
    return new Spectrum(Objects.requireNonNull(name), density, sampleRate);
  }

  /** The spectrum without its lines: the median over one ERB, or at least 100 Hz, to each side. */
  public Spectrum floor() {
    double[] floor = new double[density.length];
    for (int centre = 0; centre < floor.length; centre++) {
      int reach =
          (int) Math.ceil(Math.max(100, Erb.bandwidth(centre * resolution())) / resolution());
      int stride = Math.max(1, reach / 12);
      int first = centre - Math.min(centre, reach) / stride * stride;
      double[] near = new double[(Math.min(floor.length - 1, centre + reach) - first) / stride + 1];
      Arrays.setAll(near, i -> density[first + i * stride]);
      Arrays.sort(near);
      floor[centre] = near[near.length / 2];
    }
    return new Spectrum(name + " floor", floor, sampleRate);
  }

  /** Spectra are equal when their rates and densities are, whatever their names. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Spectrum spectrum
        && sampleRate == spectrum.sampleRate
        && Arrays.equals(density, spectrum.density);
  }

  @Override
  public int hashCode() {
    return 31 * sampleRate + Arrays.hashCode(density);
  }

  @Override
  public String toString() {
    return name
        + ": spectrum from 0 to "
        + Numbers.brief(sampleRate / 2.0)
        + " Hz in steps of "
        + Numbers.brief(resolution())
        + " Hz";
  }
}
