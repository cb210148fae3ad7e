package org.texturelab.sinusoids.internal.musigram;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.Windows;
import org.texturelab.runtime.CancelledException;

/** The autocorrelation of perceptually weighted spectral flux, in overlapping blocks. */
public final class Rhythmogram {
  public static final double WINDOW_SECONDS = 0.046;
  public static final double HOP_SECONDS = 0.01;

  // In hops. A block tapers, so the beat comes out stronger than its multiples.
  private static final int SHORTEST = 10;
  private static final int LONGEST = 200;
  private static final int BLOCK = 800;

  /**
   * Flux below this part of the loudness is the ripple of a steady sound, and counts for little.
   */
  private static final double RIPPLE = 0.01;

  private final double[] flux;
  private final double[] loudness;
  private final double[] taper = Windows.hann(BLOCK);

  private Rhythmogram(PowerFrames frames) {
    flux = new double[frames.count()];
    loudness = new double[flux.length];
    double[] weights = Arrays.stream(frames.frequencies()).map(BarkBands::sensitivity).toArray();
    double[] before = new double[weights.length];
    for (int frame = 0; frame < flux.length; frame++) {
      double[] power = frames.power(frame);
      for (int bin = 0; bin < power.length; bin++) {
        double compressed = Math.sqrt(Math.sqrt(weights[bin] * power[bin]));
        flux[frame] += Math.max(0, compressed - before[bin]);
        loudness[frame] += compressed;
        before[bin] = compressed;
      }
    }
  }

  /** The interval of each row, in seconds. */
  public static double[] intervals() {
    return IntStream.rangeClosed(SHORTEST, LONGEST)
        .mapToDouble(lag -> lag / (1 / HOP_SECONDS))
        .toArray();
  }

  /** A column for each time in seconds, from frames of this class's window and hop. */
  public static double[][] of(PowerFrames frames, double[] times) {
    var onsets = new Rhythmogram(frames);
    return Arrays.stream(times)
        .mapToObj(time -> onsets.column((int) Math.round(time / HOP_SECONDS)))
        .toArray(double[][]::new);
  }

  private double[] column(int centre) {
    CancelledException.throwIfInterrupted();
    double[] column = new double[LONGEST - SHORTEST + 1];
    // A window that hangs over an end of the sound sees the cut as an onset.
    int edge = (int) Math.ceil(WINDOW_SECONDS / 2 / HOP_SECONDS) + 1;
    int start = centre - BLOCK / 2;
    int from = Math.max(edge, start);
    int count = Math.min(flux.length - edge, start + BLOCK) - from;
    if (count <= SHORTEST) {
      return column;
    }
    double[] weights = Arrays.copyOfRange(taper, from - start, from - start + count);
    double total = Vectors.sum(weights);
    double mean = Vectors.dot(weights, 0, flux, from, count) / total;
    double ripple = RIPPLE * Vectors.dot(weights, 0, loudness, from, count) / total;
    double[] block = new double[count];
    Arrays.setAll(block, i -> weights[i] * (flux[from + i] - mean));
    double energy = Vectors.dot(block, block) + ripple * ripple * Vectors.dot(weights, weights);
    for (int lag = SHORTEST; energy > 0 && lag <= Math.min(LONGEST, count - 1); lag++) {
      column[lag - SHORTEST] = Vectors.dot(block, 0, block, lag, count - lag) / energy;
    }
    return column;
  }
}
