package org.texturelab.sinusoids.internal.musigram;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.Windows;
import org.texturelab.runtime.CancelledException;
import org.texturelab.sound.Sound;

/**
 * A sound's short-time power spectra, made one at a time so that a long sound takes little memory.
 * Frames lie on multiples of a hop in seconds, whatever the sample rate. The bins of a full-scale
 * sine sum to 1.
 */
public final class PowerFrames {
  private static final int MIN_WINDOW = 16;
  private static final double GAUSSIAN_REACH = 3;

  private final double[] samples;
  private final int rate;
  private final double hopSeconds;
  private final double[] taper;
  private final int size;
  private final double scale;

  public PowerFrames(Sound mono, double windowSeconds, double hopSeconds) {
    this.samples = mono.samples();
    this.rate = mono.sampleRate();
    this.hopSeconds = hopSeconds;
    taper = Windows.hann(Math.max(MIN_WINDOW, 2 * (int) Math.round(windowSeconds * rate / 2)));
    size = Fft.powerOfTwo(taper.length);
    scale = 4 / (size * Vectors.dot(taper, taper));
  }

  int count() {
    return (int) (samples.length / (hopSeconds * rate)) + 1;
  }

  public double windowSeconds() {
    return (double) taper.length / rate;
  }

  /** The centre of each bin, in hertz. */
  public double[] frequencies() {
    return IntStream.rangeClosed(0, size / 2)
        .mapToDouble(bin -> (double) bin * rate / size)
        .toArray();
  }

  /** The power in each bin of a frame. Beyond its ends the sound is silent. */
  double[] power(int frame) {
    CancelledException.throwIfInterrupted();
    int start = (int) Math.round(frame * hopSeconds * rate) - taper.length / 2;
    double[] half = new double[Fft.halfLength(size)];
    int end = Math.min(taper.length, samples.length - start);
    for (int i = Math.max(0, -start); i < end; i++) {
      half[i] = samples[start + i] * taper[i];
    }
    Fft.realForward(half, size);
    double[] power = new double[size / 2 + 1];
    for (int bin = 0; bin < power.length; bin++) {
      power[bin] = scale * (half[2 * bin] * half[2 * bin] + half[2 * bin + 1] * half[2 * bin + 1]);
    }
    return power;
  }

  /**
   * A feature of each frame's power, averaged around each time under a Gaussian with this standard
   * deviation. Times are in seconds.
   */
  public double[][] smoothed(UnaryOperator<double[]> feature, double[] times, double deviation) {
    double[][] features = new double[count()][];
    Arrays.setAll(features, frame -> feature.apply(power(frame)));
    double[][] columns = new double[times.length][];
    Arrays.setAll(columns, i -> around(features, times[i] / hopSeconds, deviation / hopSeconds));
    return columns;
  }

  private static double[] around(double[][] features, double centre, double deviation) {
    int first = Math.max(0, (int) Math.ceil(centre - GAUSSIAN_REACH * deviation));
    int last = Math.min(features.length - 1, (int) (centre + GAUSSIAN_REACH * deviation));
    double[] sum = new double[features[0].length];
    double total = 0;
    for (int frame = first; frame <= last; frame++) {
      double distance = (frame - centre) / deviation;
      double weight = StrictMath.exp(-distance * distance / 2);
      Vectors.addScaled(sum, weight, features[frame]);
      total += weight;
    }
    return Vectors.scale(sum, 1 / total);
  }
}
