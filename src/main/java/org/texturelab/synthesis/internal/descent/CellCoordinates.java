package org.texturelab.synthesis.internal.descent;

import java.util.Arrays;
import java.util.List;
import org.texturelab.cochlea.Grid;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.internal.fast.Precision;
import org.texturelab.runtime.Workers;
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

  /**
   * Restarts of a descent take turns with these. The first suits voices, and the second low chords.
   */
  private static final List<Double> LONG_SECONDS = List.of(0.0512, 0.1024);

  private static final double SHORT_SECONDS = 0.0064;

  /**
   * The curvature of a loss on |a|^0.3 goes as |a|^−1.4, which is about this power of the power.
   */
  private static final double CONTRAST = 0.75;

  /** In noise that has no lines yet, steps that followed every dip would leave speckle. */
  private static final double FIRST_CONTRAST = 0.3;

  private final Precision precision;
  private final Workers workers;
  private final int length;
  private final double[] origin;
  private final List<CellLayer> layers;

  /** The index of each layer's first unknown, and last the number of all. */
  private final int[] firsts;

  private final double[][] signals;

  /** For one restart of a descent, with {@link CellGains} or without. */
  CellCoordinates(
      Problem problem,
      double[] origin,
      int restart,
      boolean fromEvents,
      boolean withGains,
      Workers workers) {
    precision = problem.precision();
    this.workers = workers;
    this.origin = origin.clone();
    Grid grid = problem.grid();
    length = grid.length();
    double[] signal = origin.clone();
    precision.realBackward(signal, length);
    boolean clean = fromEvents || problem.isSparse();
    double contrast = restart > 0 || clean ? CONTRAST : FIRST_CONTRAST;
    double longer = LONG_SECONDS.get(clean ? 0 : restart % LONG_SECONDS.size());
    layers =
        (problem.isSparse() ? List.of(longer, SHORT_SECONDS) : List.of(longer))
            .stream()
                .map(seconds -> new CellLayer(grid, signal, seconds, contrast, workers))
                .toList();
    double[] byBin = BinCoordinates.scales(grid, origin);
    firsts = new int[layers.size() + 1];
    for (int i = 0; i < layers.size(); i++) {
      layers.get(i).setScales(byBin, layers, workers);
      if (withGains) {
        layers.get(i).addGains(signal);
      }
      firsts[i + 1] = firsts[i] + layers.get(i).size();
    }
    signals = new double[layers.size()][origin.length];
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
