package org.texturelab.synthesis.internal.descent;

import java.util.Arrays;
import org.texturelab.cochlea.Filter;
import org.texturelab.cochlea.Grid;
import org.texturelab.dsp.Chunks;
import org.texturelab.runtime.Workers;

/** One unknown for each part of each bin, scaled by its band's level. This suits steady sounds. */
final class BinCoordinates implements Coordinates {
  /** Wide bands get longer steps than their power a bin alone would give them. */
  private static final double WIDTH_EXPONENT = 0.3;

  private final Workers workers;
  private final Chunks chunks;
  private final double[] origin;
  private final double[] scales;

  BinCoordinates(Grid grid, double[] origin, Workers workers) {
    this.origin = origin.clone();
    this.workers = workers;
    chunks = new Chunks(origin.length);
    scales = scales(grid, origin);
  }

  /**
   * For each bin, √(Σ H² · band power / bandwidth^0.3); and 0 at 0 Hz and Nyquist, which stay
   * empty.
   */
  static double[] scales(Grid grid, double[] spectrum) {
    double[] squares = new double[spectrum.length / 2];
    for (int band = 0; band < grid.bands(); band++) {
      Filter filter = grid.filter(band);
      double weight =
          filter.power(filter.slice(spectrum)) / StrictMath.pow(filter.width(), WIDTH_EXPONENT);
      for (int i = 0; i < filter.width(); i++) {
        squares[filter.first() + i] += filter.gain(i) * filter.gain(i) * weight;
      }
    }
    squares[0] = 0;
    squares[squares.length - 1] = 0;
    return Arrays.stream(squares).map(Math::sqrt).toArray();
  }

  @Override
  public int size() {
    return origin.length;
  }

  @Override
  public void toSpectrum(double[] point, double[] spectrum) {
    chunks.forEach(
        workers,
        (chunk, from, to) -> {
          for (int i = from; i < to; i++) {
            spectrum[i] = origin[i] + scales[i >> 1] * point[i];
          }
        });
  }

  @Override
  public void toGradient(double[] bySound, double[] gradient) {
    chunks.forEach(
        workers,
        (chunk, from, to) -> {
          for (int i = from; i < to; i++) {
            gradient[i] =
                2 * scales[i >> 1] * bySound[i]; // each bin stands for its mirror image too
          }
        });
  }
}
