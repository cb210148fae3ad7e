package org.texturelab.statistics.internal.further;

import java.util.Arrays;
import java.util.List;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.internal.fast.Lanes;
import org.texturelab.dsp.internal.fast.Rows;
import org.texturelab.dsp.internal.fast.Transpose;
import org.texturelab.statistics.internal.engine.Magnitudes;
import org.texturelab.statistics.internal.engine.Meter;
import org.texturelab.statistics.internal.engine.WorkArea;

/** Measures and differentiates {@link Spectrotemporal} in one of its spectrograms. */
final class SpectrotemporalMeter implements Meter.Part {

  /** Outputs are about 0.01. This rounds the cusp that a magnitude has at zero. */
  private static final float FLOOR = 1e-10f;

  private final int window;
  private final Magnitudes spectrogram;

  private final int bins;

  /**
   * Its rows are bins, from the first above 0 Hz. The transform is circular, so the rows that are
   * left over lie below that bin. They mirror the lowest bins and fade out, or the edge of a rumble
   * would look like a line.
   */
  private final OctaveRows scales;

  private final float[] fades;

  /** Its rows are frames, and its columns are the rows of all the scales' outputs, side by side. */
  private final OctaveRows rates;

  /** The first column of each scale, and last the number of columns. */
  private final int[] edges;

  /** By region: the weight of each column. Those of one scale add up to 1. */
  private final double[][] weights;

  // By column: the sums over time of magnitudes and their squares; later the derivatives by them.
  private final float[] magnitudes;
  private final float[] squares;
  private final float[] row;

  SpectrotemporalMeter(WorkArea space, int window) {
    this.window = window;
    spectrogram = space.spectrogram(Spectrotemporal.WINDOWS.get(window));
    int all = spectrogram.levels.length - 1;
    bins = Spectrotemporal.bins(space.grid.settings(), all);
    int rows = Fft.fastSize(bins + bins / 8, 1);
    scales = new OctaveRows(rows, spectrogram.frames(), times(Spectrotemporal.SCALES, rows));
    fades = new float[rows - bins];
    for (int i = 0; i < fades.length; i++) {
      fades[i] = (float) (0.5 + 0.5 * StrictMath.cos(Math.PI * (i + 0.5) / fades.length));
    }
    edges = new int[scales.count() + 1];
    for (int scale = 0; scale < scales.count(); scale++) {
      edges[scale + 1] = edges[scale] + scales.output(scale).re.length;
    }
    int columns = edges[scales.count()];
    double windows = space.grid.length() / (2.0 * all);
    rates = new OctaveRows(spectrogram.frames(), columns, times(Spectrotemporal.RATES, windows));
    weights = new double[Spectrotemporal.REGIONS][];
    Arrays.setAll(weights, this::weights);
    magnitudes = new float[columns];
    squares = new float[columns];
    row = new float[columns];

    spectrogram.add(this::addGradient);
  }

  private static double[] times(List<Double> values, double factor) {
    return values.stream().mapToDouble(value -> value * factor).toArray();
  }

  /** Each bin hands its share in the region to the two columns that lie nearest to it. */
  private double[] weights(int region) {
    double[] shares = Spectrotemporal.shares(region, bins);
    double[] byColumn = new double[edges[scales.count()]];
    for (int scale = 0; scale < scales.count(); scale++) {
      int count = edges[scale + 1] - edges[scale];
      for (int bin = 0; bin < bins; bin++) {
        double place = (double) bin * count / (bins + fades.length);
        int below = (int) place;
        byColumn[edges[scale] + below] += (1 - (place - below)) * shares[bin];
        byColumn[edges[scale] + Math.min(count - 1, below + 1)] += (place - below) * shares[bin];
      }
    }
    return byColumn;
  }

  @Override
  public void measure(double[] values) {
    float[][] rows = scales.input.re;
    for (int bin = 0; bin < bins; bin++) {
      spectrogram.centred(bin + 1, 1, rows[bin]);
    }
    for (int bin = 0; bin < fades.length; bin++) {
      spectrogram.centred(bin + 1, fades[bin], rows[rows.length - 1 - bin]);
    }
    Arrays.stream(scales.input.im).forEach(each -> Arrays.fill(each, 0));
    scales.forward();
    for (int scale = 0; scale < scales.count(); scale++) {
      Rows output = scales.output(scale);
      Transpose.toColumns(output.re, rates.input.re, edges[scale]);
      Transpose.toColumns(output.im, rates.input.im, edges[scale]);
    }
    rates.forward();

    for (int rate = 0; rate < rates.count(); rate++) {
      Rows output = rates.output(rate);
      Arrays.fill(magnitudes, 0);
      Arrays.fill(squares, 0);
      for (int t = 0; t < output.re.length; t++) {
        Lanes.square(output.re[t], output.im[t], FLOOR, row, row.length);
        addWithRoots(row, squares, magnitudes);
      }
      pool(rate, output.re.length, values);
    }
  }

  private static void addWithRoots(float[] row, float[] sums, float[] sumsOfRoots) {
    for (int i = 0; i < row.length; i++) {
      float square = row[i];
      float sum = sums[i];
      float roots = sumsOfRoots[i];
      sums[i] = sum + square;
      sumsOfRoots[i] = roots + (float) Math.sqrt(square);
    }
  }

  private void pool(int rate, int frames, double[] values) {
    for (int region = 0; region < weights.length; region++) {
      for (int scale = 0; scale < scales.count(); scale++) {
        double mean = 0;
        double square = 0;
        for (int column = edges[scale]; column < edges[scale + 1]; column++) {
          mean += weights[region][column] * magnitudes[column];
          square += weights[region][column] * squares[column];
        }
        int at = Spectrotemporal.index(window, region, scale, rate);
        values[at] = mean / frames;
        values[at + 1] = Math.sqrt(Math.max(0, square / frames - values[at] * values[at]) + FLOOR);
      }
    }
  }

  @Override
  public void differentiate(double[] values, double[] derivatives) {

    for (int rate = 0; rate < rates.count(); rate++) {
      Rows output = rates.output(rate);
      spread(rate, output.re.length, values, derivatives);
      for (int t = 0; t < output.re.length; t++) {
        Lanes.square(output.re[t], output.im[t], FLOOR, row, row.length);
        toFactors(row, squares, magnitudes);
        Lanes.scale(output.re[t], output.im[t], row, row.length);
      }
    }
    rates.backward();
    for (int scale = 0; scale < scales.count(); scale++) {
      Rows output = scales.output(scale);
      Transpose.fromColumns(rates.input.re, edges[scale], output.re);
      Transpose.fromColumns(rates.input.im, edges[scale], output.im);
    }
    scales.backward();
    spectrogram.gradientIsReady();
  }

  /** From the derivatives by the values to those by each column's sums. */
  private void spread(int rate, int frames, double[] values, double[] derivatives) {
    Arrays.fill(magnitudes, 0);
    Arrays.fill(squares, 0);
    for (int region = 0; region < weights.length; region++) {
      for (int scale = 0; scale < scales.count(); scale++) {
        int at = Spectrotemporal.index(window, region, scale, rate);
        double byPower = derivatives[at + 1] / values[at + 1] / frames;
        double byMean = derivatives[at] / frames - byPower * values[at];
        for (int column = edges[scale]; column < edges[scale + 1]; column++) {
          magnitudes[column] += (float) (weights[region][column] * byMean);
          squares[column] += (float) (weights[region][column] * byPower);
        }
      }
    }
  }

  /** In place: from an output's squared magnitude to its gradient over its value. */
  private static void toFactors(float[] row, float[] bySquare, float[] byMagnitude) {
    for (int i = 0; i < row.length; i++) {
      row[i] = bySquare[i] + byMagnitude[i] / (float) Math.sqrt(row[i]);
    }
  }

  private void addGradient(int bin, float[] gradient) {
    float[][] rows = scales.input.re;
    if (bin > 0 && bin <= bins) {
      Magnitudes.addCentred(gradient, 1, rows[bin - 1]);
    }
    if (bin > 0 && bin <= fades.length) {
      Magnitudes.addCentred(gradient, fades[bin - 1], rows[rows.length - bin]);
    }
  }
}
