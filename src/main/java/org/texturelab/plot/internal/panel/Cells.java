package org.texturelab.plot.internal.panel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.TextureLabException;

/** A heat map's values, and which of them lie under a pixel. */
public final class Cells {
  private static final int SAMPLE_CELLS = 20_000;

  final double[] x;
  final double[] y;
  private final double[][] values;
  private final boolean powers;

  public Cells(double[] x, double[] y, double[][] values, boolean powers) {
    if (values.length != x.length || Arrays.stream(values).anyMatch(v -> v.length != y.length)) {
      throw new TextureLabException(
          "A heat map with "
              + x.length
              + " x and "
              + y.length
              + " y positions needs values["
              + x.length
              + "]["
              + y.length
              + "].");
    }
    this.x = ascending(x);
    this.y = ascending(y);
    this.values = Vectors.copy(values);
    this.powers = powers;
  }

  private static double[] ascending(double[] centres) {
    boolean valid =
        centres.length > 0
            && Arrays.stream(centres).allMatch(Double::isFinite)
            && IntStream.range(1, centres.length).allMatch(i -> centres[i] > centres[i - 1]);
    if (!valid) {
      throw new TextureLabException(
          "A heat map needs one or more finite, ascending positions on each axis.");
    }
    return centres.clone();
  }

  public long count() {
    return (long) x.length * y.length;
  }

  public Range extent() {
    return Arrays.stream(values)
        .map(column -> Range.of(column, Scale.LINEAR))
        .reduce(Range.EMPTY, Range::union);
  }

  /** The value that a tenth of the cells lie below, judged from an even sample of columns. */
  public double lowestDecile() {
    int stride = 1 + (int) (count() / SAMPLE_CELLS);
    double[] sample =
        IntStream.iterate(0, i -> i < values.length, i -> i + stride)
            .mapToObj(i -> values[i])
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return sample.length == 0 ? 0 : sample[sample.length / 10];
  }

  /** The mean of a block of cells, in dB if they are powers. NaN if the block is empty. */
  public double mean(int[] columns, int[] rows) {
    double sum = 0;
    for (int i = columns[0]; i < columns[1]; i++) {
      for (int j = rows[0]; j < rows[1]; j++) {
        sum += values[i][j];
      }
    }
    double mean = sum / (columns[1] - columns[0]) / (rows[1] - rows[0]);
    return powers ? Decibels.ofPower(mean) : mean;
  }

  /** From the outer edge of the first cell to that of the last. */
  static Range reach(double[] centres, Scale scale) {
    return Range.of(Arrays.stream(edges(centres, scale)).map(scale::unwarp).toArray(), scale);
  }

  /**
   * For each pixel along an axis, its first cell and the one after its last. No cell is skipped.
   */
  static int[][] spans(double[] centres, PanelAxis axis, int pixels) {
    double[] edges = edges(centres, axis.scale());
    int[][] spans = new int[pixels][];
    for (int p = 0; p < pixels; p++) {
      int from = countBelow(centres, axis.valueAt((double) p / pixels));
      int to = countBelow(centres, axis.valueAt((p + 1.0) / pixels));
      if (from == to) {
        int cell = countBelow(edges, axis.scale().warp(axis.valueAt((p + 0.5) / pixels))) - 1;
        spans[p] = cell < 0 || cell >= centres.length ? new int[2] : new int[] {cell, cell + 1};
      } else {
        spans[p] = new int[] {from, to};
      }
    }
    return spans;
  }

  /** Halfway between centres, in the scale's even units. */
  private static double[] edges(double[] centres, Scale scale) {
    double[] at =
        Arrays.stream(centres)
            .map(scale::warp)
            .map(v -> Double.isNaN(v) ? Double.NEGATIVE_INFINITY : v)
            .toArray();
    int n = at.length;
    double[] edges = new double[n + 1];
    for (int i = 1; i < n; i++) {
      boolean offScale = Double.isInfinite(at[i - 1]);
      edges[i] = offScale ? at[i] - 0.3 : (at[i - 1] + at[i]) / 2; // 0.3: half of it, on a log axis
    }
    edges[0] = n == 1 || Double.isInfinite(at[0]) ? at[0] - 0.5 : 2 * at[0] - edges[1];
    edges[n] = n == 1 ? at[0] + 0.5 : 2 * at[n - 1] - edges[n - 1];
    return edges;
  }

  private static int countBelow(double[] ascending, double value) {
    int found = Arrays.binarySearch(ascending, value);
    return found >= 0 ? found : -found - 1;
  }
}
