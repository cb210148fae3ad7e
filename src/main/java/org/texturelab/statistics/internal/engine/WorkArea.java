package org.texturelab.statistics.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.texturelab.cochlea.Grid;
import org.texturelab.cochlea.HilbertBand;
import org.texturelab.cochlea.Weighting;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.Windows;

/**
 * The subbands and envelopes of one sound while it is measured, and the slopes of a loss with
 * respect to them. Calls for different bands may run at the same time.
 */
public final class WorkArea {
  /** Added to whatever is divided by. Envelopes are about 0.1, and their variances 0.001. */
  public static final double TINY = 1e-24;

  public final Grid grid;
  public final int frames;

  /** Whether this is a solver's: its window is uniform, and it needs only what is imposed. */
  public final boolean solving;

  public final boolean uniform;

  /** The weight of each frame. They sum to 1. */
  public final double[] window;

  /** The sound's spectrum, which is empty when only envelopes are worked on. */
  public final double[] sound;

  private final List<double[]> soundSlopes = new ArrayList<>();

  public final double[][] subbands;
  public final double[][] subbandSlopes;
  public final double[][] spectra;
  public final double[][] centred;
  public final double[] means;
  public final double[] variances;

  // An envelope's slope is gathered in two parts, in time and by frequency, and then added up.
  public final double[][] timeSlopes;
  public final double[][] spectrumSlopes;
  private final double[][] scratch;

  public WorkArea(Grid grid, double[] sound, Weighting weighting, boolean solving) {
    this.sound = sound;
    this.grid = grid;
    this.solving = solving;
    frames = grid.frames();
    uniform = weighting == Weighting.UNIFORM;
    int ramp = uniform ? 0 : Math.min((int) Math.round(grid.frameRate()), frames / 4);
    window = Windows.tapered(frames, ramp);
    Vectors.scale(window, 1 / Vectors.sum(window));
    int bands = grid.bands();
    subbands = perBand(band -> sound.length == 0 ? 0 : 2 * grid.filter(band).width());
    subbandSlopes = perBand(band -> solving ? subbands[band].length : 0);
    spectra = new double[bands][frames + 2];
    centred = new double[bands][frames];
    means = new double[bands];
    variances = new double[bands];
    timeSlopes = new double[bands][frames];
    spectrumSlopes = new double[bands][frames + 2];
    scratch = new double[bands][frames + 2];
  }

  /**
   * A solver's work area. It reads the sound from this array, which is empty for envelopes alone.
   */
  public static WorkArea forSolving(Grid grid, double[] spectrum) {
    return new WorkArea(grid, spectrum, Weighting.UNIFORM, true);
  }

  /** A buffer in which a meter works, and leaves its slope of the whole spectrum. */
  public double[] newSoundSlope() {
    soundSlopes.add(new double[sound.length]);
    return soundSlopes.get(soundSlopes.size() - 1);
  }

  /** After differentiating: adds those slopes to a sum, over a range of indices. */
  public void addSoundSlopes(double[] sum, int from, int to) {
    for (double[] slope : soundSlopes) {
      for (int i = from; i < to; i++) {
        sum[i] += slope[i];
      }
    }
  }

  /** A new array for each band. */
  public double[][] perBand(IntUnaryOperator length) {
    return IntStream.range(0, grid.bands())
        .mapToObj(band -> new double[length.applyAsInt(band)])
        .toArray(double[][]::new);
  }

  /** Filters one band out of a sound's spectrum, and returns its slice. */
  public double[] setSubband(int band) {
    return grid.filter(band).slice(sound, subbands[band]);
  }

  /** Sets a band's envelope. */
  public void setEnvelope(int band, double[] envelope) {
    System.arraycopy(envelope, 0, spectra[band], 0, frames);
    Fft.realForward(spectra[band], frames);
    Vectors.scale(spectra[band], 1.0 / frames);
    centre(band, envelope);
  }

  /** Sets a band's envelope to that of its subband. */
  public void setEnvelope(int band, HilbertBand hilbert) {
    hilbert.forward(subbands[band], spectra[band]);
    System.arraycopy(spectra[band], 0, scratch[band], 0, frames + 2);
    Fft.realBackward(scratch[band], frames);
    centre(band, scratch[band]);
  }

  private void centre(int band, double[] envelope) {
    double mean = Vectors.dot(window, envelope);
    double[] row = centred[band];
    double variance = 0;
    for (int t = 0; t < frames; t++) {
      row[t] = envelope[t] - mean;
      variance += window[t] * row[t] * row[t];
    }
    means[band] = mean;
    variances[band] = variance + TINY;
  }

  void clearSlopes(int band) {
    Arrays.fill(subbandSlopes[band], 0);
    Arrays.fill(timeSlopes[band], 0);
    Arrays.fill(spectrumSlopes[band], 0);
  }

  /** Adds the slope that a change in the envelope's variance brings, given the derivative by it. */
  public void addVarianceSlope(int band, double derivative) {
    Vectors.addScaled(timeSlopes[band], 2 * derivative, centred[band]);
  }

  /** Once after differentiating: the whole slope of a band's envelope, in time. */
  public double[] envelopeSlope(int band) {
    Fft.realBackward(spectrumSlopes[band], frames);
    double[] slope = timeSlopes[band];
    for (int t = 0; t < frames; t++) {
      slope[t] += spectrumSlopes[band][t];
    }
    return slope;
  }

  /** Once after differentiating: the whole slope of a band's slice, through its envelope too. */
  public double[] subbandSlope(int band, HilbertBand hilbert) {
    System.arraycopy(timeSlopes[band], 0, scratch[band], 0, frames);
    Fft.realForward(scratch[band], frames);
    Vectors.addScaled(spectrumSlopes[band], 1.0 / frames, scratch[band]);
    hilbert.backward(spectrumSlopes[band], subbandSlopes[band]);
    return subbandSlopes[band];
  }
}
