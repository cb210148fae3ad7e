package org.texturelab.synthesis.internal.descent;

import java.util.Arrays;
import org.texturelab.dsp.Erb;
import org.texturelab.dsp.internal.fast.FloatStft;
import org.texturelab.dsp.internal.fast.Lanes;

/**
 * Unknowns that turn whole regions of a spectrogram up or down, smoothly in time and frequency. The
 * cells' own unknowns would all have to move in step for that, which descent finds slowly.
 */
final class CellGains {

  // The gains are linear between knots, which lie this far apart, and at least two bins.
  private static final double ERBS_A_KNOT = 0.5;
  private static final int FRAMES_A_KNOT = 4;

  /** A step of one moves the cells as far as this many of their own steps. */
  private static final double STRIDE = 6;

  // The sound at the origin, by bin and frame.
  private final float[][] re;
  private final float[][] im;

  /** Where each bin lies among the knots of frequency. */
  private final double[] places;

  private final int times;

  // For each frame: the knots of time on either side, and the share of the later one.
  private final int[] earlier;
  private final int[] later;
  private final double[] laterShares;

  /** By knot of frequency and frame. */
  private final float[][] rows;

  private final float[] row;
  private final double[] steps;

  /** For the cells that a transform now holds, whose own unknowns have these scales. */
  CellGains(FloatStft cells, float[][] scales, double binHertz) {
    re = Arrays.stream(cells.re).map(float[]::clone).toArray(float[][]::new);
    im = Arrays.stream(cells.im).map(float[]::clone).toArray(float[][]::new);
    places = new double[re.length];
    for (int bin = 1; bin < places.length; bin++) {
      places[bin] =
          places[bin - 1] + Math.min(0.5, binHertz / Erb.bandwidth(bin * binHertz) / ERBS_A_KNOT);
    }
    row = new float[cells.frames()];
    rows = new float[(int) places[places.length - 1] + 2][row.length];
    times = Math.max(1, row.length / FRAMES_A_KNOT);
    earlier = new int[row.length];
    later = new int[row.length];
    laterShares = new double[row.length];
    for (int t = 0; t < row.length; t++) {
      double place = (double) t * times / row.length;
      earlier[t] = (int) place;
      later[t] = (earlier[t] + 1) % times;
      laterShares[t] = place % 1;
    }
    steps = new double[rows.length * times];
    gather(
        (bin, into) -> {
          for (int t = 0; t < into.length; t++) {
            float a = re[bin][t] / scales[bin][t];
            float b = im[bin][t] / scales[bin][t];
            into[t] = scales[bin][t] > 0 ? a * a + b * b : 0;
          }
        },
        steps,
        0);
    Arrays.setAll(steps, i -> steps[i] > 0 ? STRIDE / Math.sqrt(steps[i]) : 0);
  }

  /** The number of unknowns. */
  int size() {
    return steps.length;
  }

  /** Adds to the cells the change that its unknowns make, which begin at an index of a point. */
  void addTo(FloatStft cells, double[] point, int first) {
    for (int knot = 0; knot < rows.length; knot++) {
      for (int t = 0; t < row.length; t++) {
        int before = knot * times + earlier[t];
        int after = knot * times + later[t];
        rows[knot][t] =
            (float)
                ((1 - laterShares[t]) * steps[before] * point[first + before]
                    + laterShares[t] * steps[after] * point[first + after]);
      }
    }
    for (int bin = 0; bin < re.length; bin++) {
      int below = (int) places[bin];
      float share = (float) (places[bin] - below);
      Lanes.scale(rows[below], 1 - share, row, row.length);
      Lanes.addScaled(row, share, rows[below + 1], row.length);
      addProduct(cells.re[bin], row, re[bin]);
      addProduct(cells.im[bin], row, im[bin]);
    }
  }

  /** Writes the gradient by its unknowns, given the gradient by the cells. */
  void toGradient(FloatStft bySound, double[] gradient, int first) {
    gather(
        (bin, into) -> {
          Arrays.fill(into, 0);
          addProduct(into, bySound.re[bin], re[bin]);
          addProduct(into, bySound.im[bin], im[bin]);
        },
        gradient,
        first);
    for (int i = 0; i < steps.length; i++) {
      gradient[first + i] *= steps[i];
    }
  }

  private interface ByBin {
    void write(int bin, float[] frames);
  }

  /** Writes for each knot the weighted sum of the values at the cells around it. */
  private void gather(ByBin values, double[] sums, int first) {
    Arrays.stream(rows).forEach(each -> Arrays.fill(each, 0));
    for (int bin = 0; bin < re.length; bin++) {
      values.write(bin, row);
      int below = (int) places[bin];
      float share = (float) (places[bin] - below);
      Lanes.addScaled(rows[below], 1 - share, row, row.length);
      Lanes.addScaled(rows[below + 1], share, row, row.length);
    }
    Arrays.fill(sums, first, first + size(), 0);
    for (int knot = 0; knot < rows.length; knot++) {
      for (int t = 0; t < row.length; t++) {
        sums[first + knot * times + earlier[t]] += (1 - laterShares[t]) * rows[knot][t];
        sums[first + knot * times + later[t]] += laterShares[t] * rows[knot][t];
      }
    }
  }

  private static void addProduct(float[] sum, float[] a, float[] b) {
    for (int t = 0; t < sum.length; t++) {
      sum[t] += a[t] * b[t];
    }
  }
}
