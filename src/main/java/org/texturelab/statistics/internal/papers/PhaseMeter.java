package org.texturelab.statistics.internal.papers;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.texturelab.cochlea.Filter;
import org.texturelab.cochlea.Grid;
import org.texturelab.cochlea.ModulationBank;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.Windows;
import org.texturelab.statistics.internal.engine.Meter;
import org.texturelab.statistics.internal.engine.WorkArea;

/**
 * Measures and differentiates C2. Octaves are narrow, so a solver takes each at a fraction of the
 * envelope's rate: once, at the size that it needs as the slower of a pair. As the faster of the
 * pair below, every other sample of that serves.
 */
public final class PhaseMeter implements Meter {
  /** A solver takes at least this many points for each bin in the width of the faster octave. */
  private static final double OVERSAMPLING = 1.3;

  /** A warm-up halves the sizes above this one. */
  private static final int ALWAYS_WHOLE = 128;

  private final WorkArea space;
  private final List<Filtered> octaves;
  private final int pairs;
  private final int[] sizes;
  private final double[][] windows;

  /** By octave and band: the analytic signal, and then its gradient in the same place. */
  private final double[][][] signals;

  /** By pair and band: 1/|a|. */
  private final double[][][] inverses;

  /** By pair and band: the gradient of the faster octave, at the size of the slower. */
  private final double[][][] fasterGradients;

  PhaseMeter(WorkArea space) {
    this.space = space;
    octaves = Filtered.by(ModulationBank.octaves(space.grid.settings()), space);
    pairs = octaves.size() - 1;
    sizes =
        switch (space.purpose) {
          case MEASURING -> octaves.stream().mapToInt(octave -> space.frames).toArray();
          case SOLVING -> solverSizes(space.grid);
          case WARMING_UP ->
              Arrays.stream(solverSizes(space.grid))
                  .map(size -> size > ALWAYS_WHOLE ? size / 2 : size)
                  .toArray();
        };
    windows = new double[pairs][];
    signals = new double[pairs + 1][][];
    inverses = new double[pairs][][];
    fasterGradients = new double[pairs][][];
    for (int octave = 0; octave <= pairs; octave++) {
      int size = sizes[octave];
      signals[octave] = space.perBand(band -> 2 * size);
      if (octave < pairs) {
        windows[octave] =
            space.solving ? Vectors.scale(Windows.tapered(size, 0), 1.0 / size) : space.window;
        inverses[octave] = space.perBand(band -> size);
        fasterGradients[octave] = space.perBand(band -> space.solving ? 2 * size : 0);
      }
    }
  }

  /** The number of points at which a solver takes each octave. */
  public static int[] solverSizes(Grid grid) {
    List<Filter> filters = ModulationBank.octaves(grid.settings()).filters(grid);
    return IntStream.range(0, filters.size())
        .map(octave -> filters.get(Math.min(filters.size() - 1, octave + 1)).width())
        .map(width -> Fft.powerOfTwo((int) Math.ceil(OVERSAMPLING * width)))
        .toArray();
  }

  @Override
  public void measure(int band, double[] values) {
    for (int octave = 0; octave <= pairs; octave++) {
      octaves.get(octave).prepare(band);
      toAnalytic(octaves.get(octave).filter(), space.spectra[band], signals[octave][band]);
    }
    for (int pair = 0; pair < pairs; pair++) {
      invert(signals[pair][band], inverses[pair][band]);
      correlate(pair, band, values, 2 * (band * pairs + pair));
    }
  }

  private void toAnalytic(Filter filter, double[] spectrum, double[] signal) {
    int size = signal.length / 2;
    Arrays.fill(signal, 0);
    for (int i = 0, place = filter.first() % size; i < filter.width(); i++) {
      double gain = filter.multiplicity(i) * filter.gain(i);
      signal[2 * place] += gain * spectrum[2 * (filter.first() + i)];
      signal[2 * place + 1] += gain * spectrum[2 * (filter.first() + i) + 1];
      place = place + 1 == size ? 0 : place + 1;
    }
    space.precision.complexBackward(signal, size);
  }

  /** Two loops, since the second vectorizes only when it is alone. */
  private static void invert(double[] signal, double[] inverses) {
    for (int t = 0; t < inverses.length; t++) {
      inverses[t] = signal[2 * t] * signal[2 * t] + signal[2 * t + 1] * signal[2 * t + 1];
    }
    for (int t = 0; t < inverses.length; t++) {
      inverses[t] = 1 / Math.sqrt(inverses[t] + WorkArea.TINY);
    }
  }

  private void correlate(int pair, int band, double[] values, int at) {
    double[] a = signals[pair][band];
    double[] b = signals[pair + 1][band];
    double[] inverse = inverses[pair][band];
    double[] window = windows[pair];
    int stride = 2 * sizes[pair + 1] / sizes[pair];
    double sumRe = 0;
    double sumIm = 0;
    for (int t = 0; t < inverse.length; t++) {
      double re = a[2 * t];
      double im = a[2 * t + 1];
      double weight = window[t] * inverse[t];
      double doubledRe = weight * (re * re - im * im);
      double doubledIm = weight * 2 * re * im;
      sumRe += doubledRe * b[stride * t] + doubledIm * b[stride * t + 1];
      sumIm += doubledRe * b[stride * t + 1] - doubledIm * b[stride * t];
    }
    values[at] = sumRe / norm(pair, band);
    values[at + 1] = sumIm / norm(pair, band);
  }

  private double norm(int pair, int band) {
    return Math.sqrt(octaves.get(pair).powers[band] * octaves.get(pair + 1).powers[band]);
  }

  @Override
  public void differentiate(int band, double[] values, double[] derivatives) {
    for (int pair = 0; pair < pairs; pair++) {
      int at = 2 * (band * pairs + pair);
      double norm = norm(pair, band);
      toGradients(pair, band, derivatives[at] / norm, derivatives[at + 1] / norm);
      if (pair > 0) {
        addSparsely(fasterGradients[pair - 1][band], signals[pair][band]);
      }
      addGradient(band, octaves.get(pair).filter(), signals[pair][band]);
      double byLogNorm = -derivatives[at] * values[at] - derivatives[at + 1] * values[at + 1];
      for (int octave = pair; octave <= pair + 1; octave++) {
        octaves
            .get(octave)
            .addPowerGradient(band, byLogNorm / (2 * octaves.get(octave).powers[band]));
      }
    }
    addGradient(band, octaves.get(pairs).filter(), fasterGradients[pairs - 1][band]);
  }

  /**
   * With u = a/|a| and λ = byRe + i·byIm, the gradient of b is λ·|a|·u². That of a is u·(Re m +
   * 2i·Im m), where m = conj(λ·u²)·b.
   */
  private void toGradients(int pair, int band, double byRe, double byIm) {
    double[] a = signals[pair][band];
    double[] b = signals[pair + 1][band];
    double[] gradient = fasterGradients[pair][band];
    double[] inverse = inverses[pair][band];
    int stride = 2 * sizes[pair + 1] / sizes[pair];
    for (int t = 0; t < inverse.length; t++) {
      double re = a[2 * t] * inverse[t];
      double im = a[2 * t + 1] * inverse[t];
      double magnitude = re * a[2 * t] + im * a[2 * t + 1];
      double turnedRe = byRe * (re * re - im * im) - byIm * 2 * re * im;
      double turnedIm = byIm * (re * re - im * im) + byRe * 2 * re * im;
      double along = turnedRe * b[stride * t] + turnedIm * b[stride * t + 1];
      double across = 2 * (turnedRe * b[stride * t + 1] - turnedIm * b[stride * t]);
      a[2 * t] = re * along - im * across;
      a[2 * t + 1] = im * along + re * across;
      gradient[2 * t] = magnitude * turnedRe;
      gradient[2 * t + 1] = magnitude * turnedIm;
    }
  }

  /** Adds a gradient that is known at fewer points, each of which then stands for several. */
  private static void addSparsely(double[] gradient, double[] sum) {
    int ratio = sum.length / gradient.length;
    for (int i = 0; i < gradient.length; i += 2) {
      sum[ratio * i] += ratio * gradient[i];
      sum[ratio * i + 1] += ratio * gradient[i + 1];
    }
  }

  private void addGradient(int band, Filter filter, double[] signalGradient) {
    double[] gradient = space.spectrumGradients[band];
    int size = signalGradient.length / 2;
    space.precision.complexForward(signalGradient, size);
    double scale = 1.0 / size;
    for (int i = 0, place = filter.first() % size; i < filter.width(); i++) {
      gradient[2 * (filter.first() + i)] += scale * filter.gain(i) * signalGradient[2 * place];
      gradient[2 * (filter.first() + i) + 1] +=
          scale * filter.gain(i) * signalGradient[2 * place + 1];
      place = place + 1 == size ? 0 : place + 1;
    }
  }
}
