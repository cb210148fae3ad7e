package org.texturelab.spectrum;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.internal.filters.LinearPrediction;
import org.texturelab.dsp.internal.filters.TransferFunction;
import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.Sound;

/** An immutable all-pole model of a spectrum: white noise of some variance through 1/A(z). */
public final class ArModel implements ResidualModel {

  private final String name;
  private final double[] reflections;
  private final double[] coefficients;
  private final double variance;
  private final int sampleRate;

  private ArModel(String name, double[] reflections, double variance, int sampleRate) {
    this.name = name;
    this.reflections = reflections;
    this.coefficients = LinearPrediction.polynomial(reflections);
    this.variance = variance;
    this.sampleRate = sampleRate;
  }

  /**
   * Fits white noise through 1/A(z), with A(z) = 1 + a₁z⁻¹ + … of this order. It solves the
   * Yule–Walker equations by Levinson's recursion (Makhoul, 1975), which always gives a stable
   * filter. The variance is in squared full scale.
   *
   * <pre>{@code
   * var ar = ArModel.fit(residual, 200);
   * Sound carrier = ar.noise(5, 1);
   * }</pre>
   */
  public static ArModel fit(Sound sound, int order) {
    return fit(sound, order, ArMethod.AUTOCORRELATION);
  }

  /** Fits by the given method. The model has the sound's mean square, any DC offset included. */
  public static ArModel fit(Sound sound, int order, ArMethod method) {
    Require.between("An AR order", order, 0, Limits.MAX_AR_ORDER);
    if (sound.length() <= order) {
      throw new TextureLabException(
          "AR order "
              + order
              + " needs more than "
              + order
              + " samples; "
              + sound.name()
              + " has "
              + sound.length()
              + ". Lower the order, or use a longer sound.");
    }
    double[] samples = sound.samples();
    double power = Vectors.dot(samples, samples) / samples.length;
    if (power == 0) {
      throw new TextureLabException(
          sound.name()
              + " is silent, so it has no spectrum to model. Use another sound or excerpt.");
    }
    double[] reflections =
        switch (method) {
          case AUTOCORRELATION -> LinearPrediction.levinson(samples, order);
          case BURG -> LinearPrediction.burg(samples, order);
        };
    double variance = power * LinearPrediction.unpredicted(reflections);
    return new ArModel(sound.name(), reflections, variance, sound.sampleRate());
  }

  /** Fits a spectrum by the autocorrelation method. The order must be under its point count. */
  public static ArModel fit(Spectrum spectrum, int order) {
    double[] density = spectrum.density();
    Require.between(
        "An AR order for this spectrum",
        order,
        0,
        Math.min(Limits.MAX_AR_ORDER, density.length - 1));
    double[] half = new double[2 * density.length];
    Arrays.setAll(half, i -> i % 2 == 0 ? density[i / 2] * spectrum.sampleRate() / 2 : 0);
    double[] lags = Arrays.copyOf(Fft.signal(half, half.length - 2), order + 1);
    Require.positive("The power of the spectrum", lags[0]);
    double[] reflections = LinearPrediction.levinson(lags);
    return new ArModel(
        spectrum.name(),
        reflections,
        lags[0] * LinearPrediction.unpredicted(reflections),
        spectrum.sampleRate());
  }

  /**
   * The model with these {@link #coefficients} of A(z), which begin with 1. Its poles must lie
   * inside the unit circle.
   *
   * <pre>{@code
   * var mine = ArModel.ofCoefficients(new double[] {1, -1.6, 0.9}, 0.01, 20000);
   * }</pre>
   *
   * @param variance that of the white noise that drives the filter
   * @param sampleRate in hertz
   */
  public static ArModel ofCoefficients(double[] a, double variance, int sampleRate) {
    if (a.length == 0 || a[0] != 1) {
      throw new TextureLabException(
          "The coefficients of A(z) = 1 + a₁z⁻¹ + … must begin with the 1.");
    }
    Require.between("An AR order", a.length - 1, 0, Limits.MAX_AR_ORDER);
    var filter = new TransferFunction(new double[] {1}, a);
    if (!filter.isStable()) {
      throw new TextureLabException("An AR model must be stable. " + filter.instability());
    }
    return ofReflectionCoefficients(LinearPrediction.reflections(a), variance, sampleRate);
  }

  /**
   * The model with these {@link #reflectionCoefficients}, each strictly between −1 and 1.
   *
   * @param variance that of the white noise that drives the filter
   * @param sampleRate in hertz
   */
  public static ArModel ofReflectionCoefficients(
      double[] reflections, double variance, int sampleRate) {
    Require.between("An AR order", reflections.length, 0, Limits.MAX_AR_ORDER);
    Require.positive("An AR model's variance", variance);
    Require.between(
        "A sample rate in Hz", sampleRate, Limits.MIN_SAMPLE_RATE, Limits.MAX_SAMPLE_RATE);
    for (int i = 0; i < reflections.length; i++) {
      if (!(Math.abs(reflections[i]) < 1)) {
        throw new TextureLabException(
            "Reflection coefficients must lie strictly between -1 and 1 for a stable filter, but number "
                + i
                + " is "
                + Numbers.brief(reflections[i])
                + ".");
      }
    }
    if (!Double.isFinite(variance / LinearPrediction.unpredicted(reflections))) {
      throw new TextureLabException(
          "These reflection coefficients give a filter whose gain overflows. Use smaller or fewer ones.");
    }
    return new ArModel("model", reflections.clone(), variance, sampleRate);
  }

  /** The number of poles. */
  public int order() {
    return reflections.length;
  }

  /** The order + 1 coefficients of A(z) = 1 + a₁z⁻¹ + a₂z⁻² + …, beginning with the 1. */
  public double[] coefficients() {
    return coefficients.clone();
  }

  /** The lattice form of A(z): the m-th is the last coefficient of the model of order m. */
  public double[] reflectionCoefficients() {
    return reflections.clone();
  }

  /** The variance of the white noise that drives the filter: the prediction error's. */
  public double variance() {
    return variance;
  }

  /** Samples a second, in hertz. */
  public int sampleRate() {
    return sampleRate;
  }

  /** What figures and tables call this model. */
  public String name() {
    return name;
  }

  /** The same model under another name. */
  public ArModel named(String name) {
    return new ArModel(Objects.requireNonNull(name), reflections, variance, sampleRate);
  }

  /**
   * The one-sided power per hertz at a frequency from 0 to Nyquist, scaled as a {@link Spectrum}.
   */
  @Override
  public double densityAt(double hertz) {
    Require.between("A frequency in Hz", hertz, 0, sampleRate / 2.0);
    double cos = StrictMath.cos(2 * Math.PI * hertz / sampleRate);
    double sin = StrictMath.sin(2 * Math.PI * hertz / sampleRate);
    double real = 0;
    double imaginary = 0;
    for (double coefficient : coefficients) { // Horner's rule
      double turned = real * cos - imaginary * sin;
      imaginary = real * sin + imaginary * cos;
      real = turned + coefficient;
    }
    return density(real, imaginary);
  }

  /** The density at every hertz. A peak narrower than that may fall between the points. */
  public Spectrum spectrum() {
    int size = sampleRate + sampleRate % 2;
    double[] wrapped = new double[size];
    for (int i = 0; i < coefficients.length; i++) {
      wrapped[i % size] += coefficients[i];
    }
    double[] response = Fft.spectrum(wrapped);
    double[] density = new double[size / 2 + 1];
    Arrays.setAll(density, bin -> density(response[2 * bin], response[2 * bin + 1]));
    return new Spectrum(label(), density, sampleRate);
  }

  private double density(double real, double imaginary) {
    // Rounding can cancel A(z) to exactly 0 beside a pole that nearly touches the circle.
    return 2 * variance / sampleRate / Math.max(real * real + imaginary * imaginary, 1e-32);
  }

  /** The roots of A(z) by rising frequency, both of each conjugate pair. Up to order 1000. */
  public List<Pole> poles() {
    return new TransferFunction(new double[] {1}, coefficients)
        .poles().stream()
            .map(root -> new Pole(root.getReal(), root.getImaginary(), sampleRate))
            .sorted(Comparator.comparingDouble(Pole::hertz).thenComparingDouble(Pole::radius))
            .toList();
  }

  /** Seeded Gaussian noise passed once through the filter, at its full level from the start. */
  public Sound noise(double seconds, long seed) {
    Require.positive("A duration in seconds", seconds);
    Require.between("A duration in seconds", seconds, 0, Limits.MAX_OUTPUT_SECONDS);
    var random = new SeededRandom(seed, "AR noise");
    int order = order();
    // In the steady state a lattice's delays are independent, each with its stage's error
    // variance. Drawing them so spares the seconds that sharp peaks would need to build up.
    double[] delays = new double[order + 1];
    double stageVariance = variance;
    for (int m = order - 1; m >= 0; m--) {
      stageVariance /= 1 - reflections[m] * reflections[m];
      delays[m] = Math.sqrt(stageVariance) * random.gaussian();
    }
    double[] samples = new double[(int) Math.round(seconds * sampleRate)];
    for (int i = 0; i < samples.length; i++) {
      if (i % 4096 == 0) {
        CancelledException.throwIfInterrupted();
      }
      double forward = Math.sqrt(variance) * random.gaussian();
      for (int m = order - 1; m >= 0; m--) {
        forward -= reflections[m] * delays[m];
        delays[m + 1] = delays[m] + reflections[m] * forward;
      }
      delays[0] = forward;
      samples[i] = forward;
    }
    return Sound.of(samples, sampleRate).named(label() + " noise");
  }

  private String label() {
    return name + " AR(" + order() + ")";
  }

  /** Models are equal when their rates, filters and variances are, whatever their names. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ArModel model
        && sampleRate == model.sampleRate
        && Double.compare(variance, model.variance) == 0
        && Arrays.equals(reflections, model.reflections);
  }

  @Override
  public int hashCode() {
    return Objects.hash(sampleRate, variance, Arrays.hashCode(reflections));
  }

  @Override
  public String toString() {
    return name + ": AR model of order " + order() + ", " + sampleRate + " Hz";
  }
}
