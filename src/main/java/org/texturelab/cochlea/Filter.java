package org.texturelab.cochlea;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Vectors;

/**
 * A zero-phase filter for signals of one length: its gains at the run of bins that it passes.
 *
 * @hidden internal
 */
public final class Filter {
  private final int length;
  private final int first;
  private final double[] gains;

  private Filter(int length, int first, double[] gains) {
    this.length = length;
    this.first = first;
    this.gains = gains;
  }

  /** Samples a response, a function of hertz, from low to high. */
  static Filter of(int length, double rate, double low, double high, DoubleUnaryOperator response) {
    int first = Math.min(length / 2, Math.max(0, (int) Math.ceil(low * length / rate)));
    int last = Math.min(length / 2, (int) Math.floor(high * length / rate));
    double[] gains = new double[Math.max(0, last - first + 1)];
    Arrays.setAll(gains, i -> response.applyAsDouble((first + i) * rate / length));
    return new Filter(length, first, gains);
  }

  /** cos(πd/2) for a distance d within ±1, and 0 beyond. */
  static double halfCosine(double distance) {
    return Math.abs(distance) < 1 ? StrictMath.cos(distance * Math.PI / 2) : 0;
  }

  /** The first bin passed. */
  public int first() {
    return first;
  }

  /** The number of bins passed. */
  public int width() {
    return gains.length;
  }

  /** The gain at the i-th bin passed. */
  public double gain(int i) {
    return gains[i];
  }

  /** How many bins of the whole spectrum the i-th stands for: 1 at 0 and Nyquist, else 2. */
  public int multiplicity(int i) {
    int bin = first + i;
    return bin == 0 || 2 * bin == length ? 1 : 2;
  }

  /** Filters a half spectrum into a slice: {@link #width} interleaved bins. Returns the slice. */
  public double[] slice(double[] spectrum, double[] slice) {
    for (int i = 0; i < gains.length; i++) {
      double gain = gains[i];
      double re = spectrum[2 * (first + i)];
      double im = spectrum[2 * (first + i) + 1];
      slice[2 * i] = gain * re;
      slice[2 * i + 1] = gain * im;
    }
    return slice;
  }

  /** Filters a half spectrum into a new slice. */
  public double[] slice(double[] spectrum) {
    return slice(spectrum, new double[2 * gains.length]);
  }

  /** Filters a slice again, and adds it to a half spectrum. */
  public void addTo(double[] spectrum, double[] slice) {
    addTo(spectrum, slice, first, first + gains.length);
  }

  /** The same, for the bins from one index up to another alone. */
  public void addTo(double[] spectrum, double[] slice, int fromBin, int toBin) {
    int end = Math.min(gains.length, toBin - first);
    for (int i = Math.max(0, fromBin - first); i < end; i++) {
      spectrum[2 * (first + i)] += gains[i] * slice[2 * i];
      spectrum[2 * (first + i) + 1] += gains[i] * slice[2 * i + 1];
    }
  }

  /** The mean square of the signal that a slice stands for (Parseval). */
  public double power(double[] slice) {
    int last = gains.length - 1;
    double power = 2 * Vectors.dot(slice, 0, slice, 0, 2 * gains.length);
    for (int i = 0; i <= last; i += Math.max(1, last)) { // only the ends can be 0 Hz or Nyquist
      power -=
          (2 - multiplicity(i))
              * (slice[2 * i] * slice[2 * i] + slice[2 * i + 1] * slice[2 * i + 1]);
    }
    return power;
  }

  /** The real signal that a slice stands for, at this many points: the filter's length or more. */
  public double[] signal(double[] slice, int points) {
    double[] half = new double[Fft.halfLength(points)];
    System.arraycopy(slice, 0, half, 2 * first, slice.length);
    Fft.realBackward(half, points);
    return Arrays.copyOf(half, points);
  }
}
