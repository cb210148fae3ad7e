package org.texturelab.examples.internal.signal;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Noise;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.CancelledException;

/**
 * The samples that a model writes into. Time is circular: what rings on past the end comes back at
 * the start, so a sound begins in full swing. Times are in seconds and frequencies in hertz.
 */
public final class Track {
  public static final int RATE = 20_000;

  /** Anything higher is left out, since it would alias. */
  public static final double HIGHEST_HZ = 0.49 * RATE;

  /** A decay is followed for this many time constants, which is 70 dB. */
  private static final double TIME_CONSTANTS = 8;

  private final double[] samples;
  private final SeededRandom random;

  public Track(int length, SeededRandom random) {
    this.samples = new double[length];
    this.random = random;
  }

  /** A silent track of the same length, for a part that is filtered or levelled on its own. */
  public Track layer() {
    return new Track(samples.length, random);
  }

  public double[] samples() {
    return samples;
  }

  public double seconds() {
    return (double) samples.length / RATE;
  }

  /** Calls back with the time of each event of a Poisson process. */
  public void scatter(double perSecond, DoubleConsumer event) {
    double wait = 1 / perSecond;
    for (double time = random.exponential(wait);
        time < seconds();
        time += random.exponential(wait)) {
      CancelledException.throwIfInterrupted();
      event.accept(time);
    }
  }

  /** A slow Gaussian wander of variance 1, as a function of time, with little above this rate. */
  public DoubleUnaryOperator drift(double hertz) {
    int rate = (int) Math.ceil(40 * hertz);
    int length = (int) Math.ceil(seconds() * rate) + 1;
    double[] course = Noise.shaped(length, rate, f -> FilterResponse.lowPass(f, hertz, 2), random);
    return time -> Vectors.at(course, time * rate);
  }

  /** Adds one struck mode: a sine that falls by 1/e in each {@code decay}. */
  public void ring(double time, double hertz, double decay, double amplitude) {
    glide(time, hertz, 0, decay, amplitude);
  }

  /** Adds a decaying sine whose frequency rises by so many hertz a second. */
  public void glide(double time, double hertz, double rise, double decay, double amplitude) {
    double duration = TIME_CONSTANTS * decay;
    if (hertz + rise * duration > HIGHEST_HZ) {
      return;
    }
    // Each sample turns a phasor by one step, and turns the step itself a little further.
    double shrink = StrictMath.exp(-1 / (decay * RATE));
    double stepRe = shrink * StrictMath.cos(2 * Math.PI * hertz / RATE);
    double stepIm = shrink * StrictMath.sin(2 * Math.PI * hertz / RATE);
    double turnRe = StrictMath.cos(2 * Math.PI * rise / RATE / RATE);
    double turnIm = StrictMath.sin(2 * Math.PI * rise / RATE / RATE);
    double re = amplitude;
    double im = 0;
    for (int left = (int) (duration * RATE), at = index(time); left > 0; left--, at = next(at)) {
      samples[at] += im;
      double turned = re * stepRe - im * stepIm;
      im = re * stepIm + im * stepRe;
      re = turned;
      double step = stepRe * turnRe - stepIm * turnIm;
      stepIm = stepRe * turnIm + stepIm * turnRe;
      stepRe = step;
    }
  }

  /** Adds an impact: white noise that falls by 1/e in each {@code decay}. */
  public void burst(double time, double decay, double amplitude) {
    double shrink = StrictMath.exp(-1 / (decay * RATE));
    int count = (int) (TIME_CONSTANTS * decay * RATE);
    double level = amplitude;
    for (int left = count, at = index(time); left > 0; left--, at = next(at)) {
      samples[at] += level * random.uniform(-1, 1);
      level *= shrink;
    }
  }

  /** Adds to the sample at a time, which may lie outside the track. */
  public void add(double time, double value) {
    samples[index(time)] += value;
  }

  /** A new layer of Gaussian noise with this shape of power density. */
  public Track noise(DoubleUnaryOperator density) {
    Track noise = layer();
    Vectors.addScaled(noise.samples, 1, Noise.shaped(samples.length, RATE, density, random));
    return noise;
  }

  /** Multiplies by a gain that is a function of time. Returns this track. */
  public Track swell(DoubleUnaryOperator gain) {
    int hop = RATE / 1000;
    double[] gains = new double[samples.length / hop + 2];
    Arrays.setAll(gains, i -> gain.applyAsDouble((double) i * hop / RATE));
    for (int i = 0; i < samples.length; i++) {
      samples[i] *= Vectors.at(gains, (double) i / hop);
    }
    return this;
  }

  /**
   * Filters, without delay, by a power gain that is a function of frequency. Returns this track.
   */
  public Track filter(DoubleUnaryOperator powerGain) {
    double[] half = Fft.spectrum(samples);
    for (int bin = 0; 2 * bin < half.length; bin++) {
      double gain = Math.sqrt(powerGain.applyAsDouble(bin / seconds()));
      half[2 * bin] *= gain;
      half[2 * bin + 1] *= gain;
    }
    System.arraycopy(Fft.signal(half, samples.length), 0, samples, 0, samples.length);
    return this;
  }

  /** A new layer: this one's diffuse echo, in a place where sound falls 60 dB in the given time. */
  public Track echo(double reverberationTime) {
    Track echo = layer();
    echo.burst(0.008, reverberationTime / StrictMath.log(1000), 1);
    double[] room = Fft.spectrum(echo.samples);
    double[] half = Fft.spectrum(samples);
    for (int i = 0; i < half.length; i += 2) {
      double re = half[i] * room[i] - half[i + 1] * room[i + 1];
      half[i + 1] = half[i] * room[i + 1] + half[i + 1] * room[i];
      half[i] = re;
    }
    System.arraycopy(Fft.signal(half, samples.length), 0, echo.samples, 0, samples.length);
    return echo;
  }

  /** Adds a layer, brought to an RMS level in dB. */
  public void mix(Track layer, double decibels) {
    CancelledException.throwIfInterrupted();
    double rms = Vectors.rms(layer.samples);
    if (rms > 0) {
      Vectors.addScaled(samples, Decibels.toAmplitude(decibels) / rms, layer.samples);
    }
  }

  private int index(double time) {
    return Math.floorMod(Math.round(time * RATE), samples.length);
  }

  private int next(int index) {
    return index + 1 == samples.length ? 0 : index + 1;
  }
}
