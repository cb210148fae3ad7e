package org.texturelab.statistics.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.texturelab.cochlea.Detector;
import org.texturelab.cochlea.Grid;
import org.texturelab.cochlea.Weighting;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.Windows;
import org.texturelab.dsp.internal.fast.Precision;
import org.texturelab.runtime.Workers;

/**
 * The subbands and envelopes of one sound while it is measured, and the gradients of a loss with
 * respect to them. Calls for different bands may run at the same time.
 */
public final class WorkArea {
  /** What the values are for, which decides how exact they must be. */
  public enum Purpose {
    MEASURING,
    SOLVING,
    WARMING_UP
  }

  /** Added to whatever is divided by. Envelopes are about 0.1, and their variances 0.001. */
  public static final double TINY = 1e-24;

  public final Grid grid;
  public final int frames;
  public final Purpose purpose;
  public final Precision precision;

  /** Whether this is a solver's: its window is uniform, and it needs only what is imposed. */
  public final boolean solving;

  public final boolean uniform;

  /** The weight of each frame. They sum to 1. */
  public final double[] window;

  public final double[] rootWindow;

  /** The sound's spectrum, which is empty when only envelopes are worked on. */
  public final double[] sound;

  private final List<double[]> soundGradients = new ArrayList<>();
  private final Map<Integer, Magnitudes> spectrograms = new LinkedHashMap<>();

  public final double[][] subbands;
  public final double[][] subbandGradients;
  public final double[][] spectra;
  public final double[][] centred;
  public final double[] means;
  public final double[] variances;

  // An envelope's gradient is gathered in two parts, in time and by frequency, and then added up.
  public final double[][] timeGradients;
  public final double[][] spectrumGradients;

  /** Under a uniform window: |bin|² of each envelope's spectrum. */
  public final double[][] binPowers;

  /** A third part of the gradient: each bin of the envelope's spectrum, times its gain here. */
  public final double[][] binGains;

  /** Room for a band's meters to work in, with as many values as a spectrum. */
  public final double[][] scratch;

  private @Nullable OtherChannel left;

  public WorkArea(Grid grid, double[] sound, Weighting weighting) {
    this(grid, sound, weighting, Purpose.MEASURING, Precision.DOUBLE);
  }

  /** One for measuring, with the subbands and envelopes of a spectrum. */
  public static WorkArea of(
      Grid grid, Detector detector, double[] spectrum, Weighting window, Workers workers) {
    var space = new WorkArea(grid, spectrum, window);
    workers.forEach(
        grid.bands(),
        band -> space.setEnvelope(band, detector.envelope(band, space.setSubband(band))));
    return space;
  }

  /** A solver's. It reads the sound from this array, which is empty for envelopes alone. */
  public WorkArea(Grid grid, double[] sound, Purpose purpose, Precision precision) {
    this(grid, sound, Weighting.UNIFORM, purpose, precision);
  }

  private WorkArea(
      Grid grid, double[] sound, Weighting weighting, Purpose purpose, Precision precision) {
    this.precision = precision;
    this.sound = sound;
    this.grid = grid;
    this.purpose = purpose;
    solving = purpose != Purpose.MEASURING;
    frames = grid.frames();
    uniform = weighting == Weighting.UNIFORM;
    int ramp = uniform ? 0 : Math.min((int) Math.round(grid.frameRate()), frames / 4);
    window = Windows.tapered(frames, ramp);
    Vectors.scale(window, 1 / Vectors.sum(window));
    rootWindow = Arrays.stream(window).map(Math::sqrt).toArray();
    int bands = grid.bands();
    subbands = perBand(band -> sound.length == 0 ? 0 : 2 * grid.filter(band).width());
    subbandGradients = perBand(band -> solving ? subbands[band].length : 0);
    spectra = new double[bands][frames + 2];
    centred = new double[bands][frames];
    means = new double[bands];
    variances = new double[bands];
    timeGradients = new double[bands][frames];
    spectrumGradients = new double[bands][frames + 2];
    scratch = new double[bands][frames + 2];
    binPowers = new double[bands][frames / 2 + 1];
    binGains = new double[bands][frames / 2 + 1];
  }

  /** Before any meter is made: makes its sound the right channel beside a left one. Returns it. */
  public WorkArea beside(OtherChannel other) {
    left = other;
    return this;
  }

  /** The left channel, which the classes between channels need. */
  public OtherChannel left() {
    return Objects.requireNonNull(left, "A mono sound has nothing between channels.");
  }

  /** A buffer in which a meter works, and leaves its gradient of the whole spectrum. */
  public double[] newSoundGradient() {
    soundGradients.add(new double[sound.length]);
    return soundGradients.get(soundGradients.size() - 1);
  }

  /** The spectrogram with a window of about this many seconds, which all meters share. */
  public Magnitudes spectrogram(double seconds) {
    return spectrograms.computeIfAbsent(
        Magnitudes.size(grid.settings(), seconds), size -> new Magnitudes(this, size));
  }

  /** Those that meters have asked for so far. */
  List<Magnitudes> spectrograms() {
    return List.copyOf(spectrograms.values());
  }

  /** After differentiating: adds those gradients to a sum, over a range of indices. */
  public void addSoundGradients(double[] sum, int from, int to) {
    for (double[] gradient : soundGradients) {
      for (int i = from; i < to; i++) {
        sum[i] += gradient[i];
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
    precision.realForward(spectra[band], frames);
    Vectors.scale(spectra[band], 1.0 / frames);
    centre(band, envelope);
  }

  /** Sets a band's envelope to that of its subband. */
  public void setEnvelope(int band, BandEnvelope hilbert) {
    hilbert.forward(subbands[band], spectra[band]);
    System.arraycopy(spectra[band], 0, scratch[band], 0, frames + 2);
    precision.realBackward(scratch[band], frames);
    centre(band, scratch[band]);
  }

  private void centre(int band, double[] envelope) {
    double mean = Vectors.dot(window, envelope);
    subtract(envelope, mean, centred[band]);
    multiply(window, centred[band], scratch[band]);
    means[band] = mean;
    variances[band] = Vectors.dot(centred[band], scratch[band]) + TINY;
    square(spectra[band], binPowers[band]);
  }

  private static void subtract(double[] values, double constant, double[] into) {
    for (int t = 0; t < into.length; t++) {
      into[t] = values[t] - constant;
    }
  }

  /** Writes the products, over the length of a. */
  public static void multiply(double[] a, double[] b, double[] into) {
    for (int t = 0; t < a.length; t++) {
      into[t] = a[t] * b[t];
    }
  }

  private static void square(double[] spectrum, double[] powers) {
    for (int bin = 0; bin < powers.length; bin++) {
      powers[bin] =
          spectrum[2 * bin] * spectrum[2 * bin] + spectrum[2 * bin + 1] * spectrum[2 * bin + 1];
    }
  }

  private void applyBinGains(int band) {
    double[] gradient = spectrumGradients[band];
    double[] spectrum = spectra[band];
    double[] gains = binGains[band];
    for (int bin = 0; bin < gains.length; bin++) {
      gradient[2 * bin] += gains[bin] * spectrum[2 * bin];
      gradient[2 * bin + 1] += gains[bin] * spectrum[2 * bin + 1];
    }
  }

  void clearGradients(int band) {
    Arrays.fill(subbandGradients[band], 0);
    Arrays.fill(timeGradients[band], 0);
    Arrays.fill(binGains[band], 0);
    Arrays.fill(spectrumGradients[band], 0);
  }

  /**
   * Adds the gradient that a change in the envelope's variance brings, given the derivative by it.
   */
  public void addVarianceGradient(int band, double derivative) {
    Vectors.addScaled(timeGradients[band], 2 * derivative, centred[band]);
  }

  /** Once after differentiating: the whole gradient of a band's envelope, in time. */
  public double[] envelopeGradient(int band) {
    applyBinGains(band);
    precision.realBackward(spectrumGradients[band], frames);
    Vectors.addScaled(spectrumGradients[band], 1, timeGradients[band]);
    return spectrumGradients[band];
  }

  /** Once after differentiating: the whole gradient of a band's slice, through its envelope too. */
  public double[] subbandGradient(int band, BandEnvelope hilbert) {
    applyBinGains(band);
    System.arraycopy(timeGradients[band], 0, scratch[band], 0, frames);
    precision.realForward(scratch[band], frames);
    Vectors.addScaled(spectrumGradients[band], 1.0 / frames, scratch[band]);
    hilbert.backward(spectrumGradients[band], subbandGradients[band]);
    return subbandGradients[band];
  }
}
