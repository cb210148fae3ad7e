package org.texturelab.synthesis.internal.descent;

import java.util.Arrays;
import java.util.List;
import org.texturelab.cochlea.Grid;
import org.texturelab.dsp.Erb;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.PowerTable;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.Windows;
import org.texturelab.dsp.internal.fast.FloatStft;
import org.texturelab.dsp.internal.fast.Lanes;
import org.texturelab.runtime.Workers;

/** The cells of one spectrogram as unknowns; see {@link CellCoordinates}. */
final class CellLayer {

  /** The level around a cell is taken over this share of an ERB to each side. */
  private static final double REACH = 0.25;

  /**
   * The curvature of a loss on |a|^0.3 goes as |a|^−1.4, which is about this power of the power.
   */
  private static final PowerTable CURVATURE = new PowerTable(-0.75);

  private static final double FLOOR = 1e-9;
  private static final float TINY = 1e-24f;

  private final Grid grid;
  private final FloatStft cells;
  private final int size;
  private final double binHertz;

  // By bin and frame.
  private final float[][] curvatures;
  private final float[][] scales;

  /** Cells under a window of about this many seconds, with the levels of a signal. */
  CellLayer(Grid grid, double[] signal, double seconds, Workers workers) {
    this.grid = grid;
    int rate = grid.settings().sampleRate();
    size = Fft.powerOfTwo((int) Math.max(4, 0.75 * seconds * rate));
    binHertz = (double) rate / size;
    double[] window = Arrays.stream(Windows.hann(size)).map(Math::sqrt).toArray();
    int frames = (int) Math.ceil(2.0 * grid.length() / size);
    cells = new FloatStft(grid.length(), window, frames, true);
    var levels = new FloatStft(grid.length(), Windows.hann(size), frames, true);
    levels.analyze(signal);
    float[][] powers = new float[cells.re.length][frames];
    for (int bin = 0; bin < powers.length; bin++) {
      Lanes.square(levels.re[bin], levels.im[bin], TINY, powers[bin], frames);
    }
    float[][] means =
        Arrays.stream(powers)
            .map(row -> new float[] {(float) (Lanes.sum(row) / frames)})
            .toArray(float[][]::new);
    curvatures = new float[powers.length][];
    workers.forEach(
        powers.length,
        bin -> {
          double usual = smoothed(means, bin, 1)[0];
          float[] fine = smoothed(powers, bin, REACH);
          for (int t = 0; t < frames; t++) {
            fine[t] = (float) CURVATURE.apply(FLOOR + fine[t] / usual);
          }
          curvatures[bin] = fine;
        });
    scales = powers;
  }

  /** One bin under a triangle that reaches this many ERBs, and at least one bin, to each side. */
  private float[] smoothed(float[][] powers, int bin, double erbs) {
    float[] smooth = new float[powers[0].length];
    int reach = Math.max(1, (int) (erbs * Erb.bandwidth(bin * binHertz) / binHertz));
    float weights = 0;
    for (int other = Math.max(0, bin - reach);
        other <= Math.min(powers.length - 1, bin + reach);
        other++) {
      int weight = reach + 1 - Math.abs(other - bin);
      Lanes.addScaled(smooth, weight, powers[other], smooth.length);
      weights += weight;
    }
    Lanes.scale(smooth, 1 / weights, smooth, smooth.length);
    return smooth;
  }

  /** Scales each cell by the curvature that all the layers see where it reaches. */
  void setScales(double[] byBin, List<CellLayer> layers, Workers workers) {
    workers.forEach(
        scales.length,
        bin -> {
          double place = Math.min(byBin.length - 2, Math.max(0.5, bin) * binHertz * grid.seconds());
          double scale = Vectors.at(byBin, place) / Math.sqrt(size);
          for (int t = 0; t < cells.frames(); t++) {
            double curvature = 0;
            for (CellLayer layer : layers) {
              curvature += layer == this ? curvatures[bin][t] : layer.under(this, bin, t);
            }
            scales[bin][t] = (float) (scale / Math.sqrt(curvature));
          }
        });
  }

  /** The mean curvature of those of its cells that lie under a cell of another layer. */
  private double under(CellLayer other, int bin, int frame) {
    double ratio = (double) other.size / size;
    double middle = (frame + 1.0) * cells.frames() / other.cells.frames() - 1;
    double sum = 0;
    double weights = 0;
    int bins = (int) (1 / ratio);
    int frames = (int) ratio;
    int centre = (int) Math.round(bin / ratio);
    for (int b = Math.max(0, centre - bins); b <= Math.min(scales.length - 1, centre + bins); b++) {
      for (int t = -frames; t <= frames; t++) {
        int weight = (bins + 1 - Math.abs(b - centre)) * (frames + 1 - Math.abs(t));
        sum += weight * curvatures[b][Math.floorMod(Math.round(middle) + t, cells.frames())];
        weights += weight;
      }
    }
    return sum / weights;
  }

  /** The number of unknowns. */
  int size() {
    return 2 * scales.length * cells.frames();
  }

  /** Writes the signal of its unknowns, which begin at an index of a point. */
  void toSignal(double[] point, int first, double[] signal) {
    for (int bin = 0; bin < scales.length; bin++) {
      take(point, first + 2 * bin * cells.frames(), scales[bin], cells.re[bin]);
      take(point, first + (2 * bin + 1) * cells.frames(), scales[bin], cells.im[bin]);
    }
    cells.overlapAdd(signal);
  }

  private static void take(double[] point, int from, float[] scale, float[] row) {
    for (int t = 0; t < row.length; t++) {
      row[t] = scale[t] * (float) point[from + t];
    }
  }

  /** Writes the gradient by its unknowns, given the gradient of the signal. */
  void toGradient(double[] bySound, double[] gradient, int first) {
    cells.analyze(bySound);
    for (int bin = 0; bin < scales.length; bin++) {
      put(cells.re[bin], scales[bin], gradient, first + 2 * bin * cells.frames());
      put(cells.im[bin], scales[bin], gradient, first + (2 * bin + 1) * cells.frames());
    }
  }

  private static void put(float[] row, float[] scale, double[] gradient, int from) {
    for (int t = 0; t < row.length; t++) {
      gradient[from + t] = scale[t] * row[t];
    }
  }
}
