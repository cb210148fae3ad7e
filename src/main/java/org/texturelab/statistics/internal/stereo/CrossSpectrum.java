package org.texturelab.statistics.internal.stereo;

import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Vectors;
import org.texturelab.statistics.internal.engine.WorkArea;

/** The powers of two channels and their cross spectrum, under triangles on an even grid. */
public final class CrossSpectrum {

  /** Over this step, a delay of 2 ms between the channels turns the phase by a tenth of a turn. */
  static final double STEP_HZ = 50;

  /**
   * What lies 70 dB below a channel's mean counts as the same in both. Without that floor, the
   * coherence of an empty range would be that of rounding errors.
   */
  private static final double FLOOR = 1e-7;

  private final double[] left;
  private final double[] right;

  /** conj(left) · right, as real and imaginary parts in turn. */
  private final double[] cross;

  /** With nothing in it yet. */
  public CrossSpectrum(ModelSettings settings) {
    left = new double[points(settings)];
    right = new double[left.length];
    cross = new double[2 * left.length];
  }

  static int points(ModelSettings settings) {
    return (int) Math.ceil(settings.sampleRate() / 2.0 / STEP_HZ) + 1;
  }

  /** Adds the spectra of a stretch that lasts some seconds, with a weight. */
  public CrossSpectrum add(double[] l, double[] r, double seconds, double weight) {
    double step = 1 / (seconds * STEP_HZ);
    for (int i = 0; i < l.length; i += 2) {
      double position = 0.5 * i * step;
      int below = Math.min((int) position, left.length - 2);
      double upper = weight * (position - below);
      double lower = weight - upper;
      double leftPower = l[i] * l[i] + l[i + 1] * l[i + 1];
      double rightPower = r[i] * r[i] + r[i + 1] * r[i + 1];
      double re = l[i] * r[i] + l[i + 1] * r[i + 1];
      double im = l[i] * r[i + 1] - l[i + 1] * r[i];
      left[below] += lower * leftPower;
      left[below + 1] += upper * leftPower;
      right[below] += lower * rightPower;
      right[below + 1] += upper * rightPower;
      cross[2 * below] += lower * re;
      cross[2 * below + 1] += lower * im;
      cross[2 * below + 2] += upper * re;
      cross[2 * below + 3] += upper * im;
    }
    return this;
  }

  /** The complex coherence at each point, as real and imaginary parts in turn. */
  public double[] coherence() {
    double leftFloor = floor(left);
    double rightFloor = floor(right);
    double[] values = cross.clone();
    for (int k = 0; k < left.length; k++) {
      double norm = Math.sqrt((left[k] + leftFloor) * (right[k] + rightFloor));
      values[2 * k] = (values[2 * k] + Math.sqrt(leftFloor * rightFloor)) / norm;
      values[2 * k + 1] /= norm;
    }
    return values;
  }

  private static double floor(double[] powers) {
    return FLOOR * Vectors.mean(powers) + WorkArea.TINY * WorkArea.TINY;
  }

  /**
   * Writes a loss's gradient by the right spectrum, given its derivatives by the coherence. A bin
   * stands for its mirror image too, so each gets half.
   */
  void differentiate(
      double[] l,
      double[] r,
      double seconds,
      double[] values,
      double[] derivatives,
      double[] gradient) {
    double leftFloor = floor(left);
    double rightFloor = floor(right);
    double[] byCross = new double[cross.length];
    double[] byPower = new double[left.length];
    double byFloor = 0;
    for (int k = 0; k < left.length; k++) {
      double norm = Math.sqrt((left[k] + leftFloor) * (right[k] + rightFloor));
      byCross[2 * k] = derivatives[2 * k] / norm;
      byCross[2 * k + 1] = derivatives[2 * k + 1] / norm;
      byPower[k] = -Vectors.dot(derivatives, 2 * k, values, 2 * k, 2) / (right[k] + rightFloor);
      byFloor += byPower[k] + byCross[2 * k] * Math.sqrt(leftFloor / rightFloor);
    }
    for (int k = 0; k < left.length; k++) {
      byPower[k] += byFloor * FLOOR / left.length;
    }
    filter(Vectors.scale(byCross, 0.5), l, Vectors.scale(byPower, 0.5), r, seconds, gradient);
  }

  /**
   * A right spectrum with the power of the given one, and another coherence with the left one.
   * Those two must be all that was added.
   */
  public double[] mix(double[] l, double[] r, double seconds, double[] coherence) {
    double[] present = coherence();
    double[] shared = new double[cross.length];
    double[] own = new double[left.length];
    double leftFloor = floor(left);
    for (int k = 0; k < left.length; k++) {
      double heard = left[k] / (left[k] + leftFloor);
      double gain = Math.sqrt(right[k] / (left[k] + leftFloor));
      own[k] = Math.sqrt(unshared(coherence, k, heard) / unshared(present, k, heard));
      for (int i = 2 * k; i < 2 * k + 2; i++) {
        shared[i] = gain * (coherence[i] - own[k] * present[i]);
      }
    }
    double[] mixed = new double[r.length];
    filter(shared, l, own, r, seconds, mixed);
    return mixed;
  }

  /** The share of the right channel's power at a point that the left one does not explain. */
  private static double unshared(double[] coherence, int point, double heard) {
    return Math.max(FLOOR, 1 - heard * Vectors.dot(coherence, 2 * point, coherence, 2 * point, 2));
  }

  /** Writes complex gains times the left spectrum, plus real ones times the right. */
  private static void filter(
      double[] ofLeft, double[] l, double[] ofRight, double[] r, double seconds, double[] into) {
    double step = 1 / (seconds * STEP_HZ);
    for (int i = 0; i < l.length; i += 2) {
      double position = 0.5 * i * step;
      int below = Math.min((int) position, ofRight.length - 2);
      double upper = position - below;
      double lower = 1 - upper;
      double re = lower * ofLeft[2 * below] + upper * ofLeft[2 * below + 2];
      double im = lower * ofLeft[2 * below + 1] + upper * ofLeft[2 * below + 3];
      double gain = lower * ofRight[below] + upper * ofRight[below + 1];
      into[i] = re * l[i] - im * l[i + 1] + gain * r[i];
      into[i + 1] = re * l[i + 1] + im * l[i] + gain * r[i + 1];
    }
  }
}
