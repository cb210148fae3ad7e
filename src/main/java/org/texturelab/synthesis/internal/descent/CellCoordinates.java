package org.texturelab.synthesis.internal.descent;

import java.util.Arrays;
import java.util.List;
import org.texturelab.cochlea.CochlearBank;
import org.texturelab.cochlea.Grid;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.internal.fast.Precision;
import org.texturelab.runtime.Workers;
import org.texturelab.statistics.Statistic;
import org.texturelab.synthesis.internal.problem.Equalizer;
import org.texturelab.synthesis.internal.problem.Problem;

/**
 * One unknown for each part of each cell of a spectrogram, scaled by the level around it.
 * Compression makes the loss far steeper where the sound is quiet. With one scale for all times,
 * steps small enough for the silences could not move the events, and any step would leak noise
 * between tones.
 *
 * <p>A sound with silences gets a second spectrogram. Its short cells can move an attack, where a
 * long one would spill into the silence before it.
 */
final class CellCoordinates implements Coordinates {

  private static final double LONG_SECONDS = 0.0512;
  private static final double SHORT_SECONDS = 0.0064;

  /** Wide bands get longer steps than their power a bin alone would give them. */
  private static final double WIDTH_EXPONENT = 0.3;

  private final Precision precision;
  private final Workers workers;
  private final int length;
  private final double[] origin;
  private final List<CellLayer> layers;

  /** The index of each layer's first unknown, and last the number of all. */
  private final int[] firsts;

  private final double[][] signals;

  CellCoordinates(Problem problem, double[] origin, Workers workers) {
    precision = problem.precision();
    this.workers = workers;
    this.origin = origin.clone();
    Grid grid = problem.grid();
    length = grid.length();
    double[] signal = origin.clone();
    precision.realBackward(signal, length);
    boolean sparse =
        problem.classes().contains(Statistic.VARIANCE) && Problem.isSparse(problem.statistics());
    layers =
        (sparse ? List.of(LONG_SECONDS, SHORT_SECONDS) : List.of(LONG_SECONDS))
            .stream().map(seconds -> new CellLayer(grid, signal, seconds, workers)).toList();
    double[] byBin = scales(grid, origin);
    firsts = new int[layers.size() + 1];
    for (int i = 0; i < layers.size(); i++) {
      layers.get(i).setScales(byBin, layers, workers);
      firsts[i + 1] = firsts[i] + layers.get(i).size();
    }
    signals = new double[layers.size()][origin.length];
  }

  /** For each bin, √(Σ H² · band power / bandwidth^0.3). */
  private static double[] scales(Grid grid, double[] spectrum) {
    double[] byBand = grid.bandPowers(spectrum);
    Arrays.setAll(
        byBand, band -> byBand[band] / StrictMath.pow(grid.filter(band).width(), WIDTH_EXPONENT));
    double[] squares = CochlearBank.of(grid.settings()).spread(byBand, spectrum.length / 2);
    return Arrays.stream(squares).map(Math::sqrt).toArray();
  }

  @Override
  public int size() {
    return firsts[layers.size()];
  }

  @Override
  public void toSpectrum(double[] point, double[] spectrum) {
    workers.forEach(layers.size(), i -> layers.get(i).toSignal(point, firsts[i], signals[i]));
    Arrays.fill(spectrum, 0);
    for (double[] signal : signals) {
      Vectors.addScaled(spectrum, 1.0 / length, signal);
    }
    precision.realForward(spectrum, length);
    Vectors.addScaled(spectrum, 1, origin);
    Equalizer.clearEnds(spectrum);
  }

  @Override
  public void toGradient(double[] bySound, double[] gradient) {
    Equalizer.clearEnds(bySound);
    precision.realBackward(bySound, length);
    Vectors.scale(bySound, 1.0 / length);
    workers.forEach(layers.size(), i -> layers.get(i).toGradient(bySound, gradient, firsts[i]));
  }
}
