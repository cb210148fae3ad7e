package org.texturelab.synthesis.internal.descent;

import java.util.Arrays;
import org.texturelab.cochlea.Grid;
import org.texturelab.dsp.Erb;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.LoopFrames;
import org.texturelab.dsp.PowerTable;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.Windows;
import org.texturelab.dsp.internal.fast.Precision;
import org.texturelab.runtime.Workers;
import org.texturelab.synthesis.internal.problem.Equalizer;

/**
 * One unknown for each part of each cell of a spectrogram, scaled by the level around it.
 * Compression makes the loss far steeper where the sound is quiet. With one scale for all times,
 * steps small enough for the silences could not move the events, and any step would leak noise
 * between tones.
 */
final class CellCoordinates implements Coordinates {
  private static final double FRAME_SECONDS = 0.0512;

  /** The curvature of a loss on |a|^0.3 goes as |a|^−1.4, so steps should go as power^0.35. */
  private static final double EXPONENT = 0.35;

  /** The level around a cell is taken over this share of an ERB to each side. */
  private static final double REACH = 0.25;

  private static final double FLOOR = 1e-9;

  private final Precision precision;
  private final Workers workers;
  private final int length;
  private final double[] origin;
  private final LoopFrames frames;
  private final int width;
  private final double[][] scales;

  CellCoordinates(Grid grid, double[] origin, Precision precision, Workers workers) {
    this.precision = precision;
    this.origin = origin.clone();
    this.workers = workers;
    length = grid.length();
    int rate = grid.settings().sampleRate();
    int size = Fft.powerOfTwo((int) (0.75 * FRAME_SECONDS * rate));
    frames = new LoopFrames(length, Arrays.stream(Windows.hann(size)).map(Math::sqrt).toArray());
    width = size + 2;
    double step = (double) rate / size;
    double[] signal = Fft.signal(origin, length);
    scales = new double[frames.count()][];
    workers.forEach(
        scales.length,
        index -> scales[index] = smoothed(powers(frames.analyze(index, signal)), step, REACH));
    double[] sum = new double[frames.bins()];
    Arrays.stream(scales).forEach(row -> Vectors.addScaled(sum, 1.0 / scales.length, row));
    double[] usual = smoothed(sum, step, 1);
    double[] byBin = BinCoordinates.scales(grid, origin);
    var power = new PowerTable(EXPONENT);
    workers.forEach(
        scales.length,
        index -> {
          double[] row = scales[index];
          for (int bin = 0; bin < row.length; bin++) {
            double place = Math.min(byBin.length - 2, Math.max(0.5, bin) * step * grid.seconds());
            row[bin] =
                Vectors.at(byBin, place)
                    * power.apply(FLOOR + row[bin] / (usual[bin] + Double.MIN_NORMAL));
          }
        });
  }

  private static double[] powers(double[] frame) {
    double[] powers = new double[frame.length / 2];
    Arrays.setAll(
        powers, bin -> frame[2 * bin] * frame[2 * bin] + frame[2 * bin + 1] * frame[2 * bin + 1]);
    return powers;
  }

  /** Under a triangle that reaches this many ERBs, and at least one bin, to each side. */
  private static double[] smoothed(double[] powers, double step, double erbs) {
    double[] smooth = new double[powers.length];
    for (int bin = 0; bin < powers.length; bin++) {
      int reach = Math.max(1, (int) (erbs * Erb.bandwidth(bin * step) / step));
      double weights = 0;
      for (int other = Math.max(0, bin - reach);
          other <= Math.min(powers.length - 1, bin + reach);
          other++) {
        int weight = reach + 1 - Math.abs(other - bin);
        smooth[bin] += weight * powers[other];
        weights += weight;
      }
      smooth[bin] /= weights;
    }
    return smooth;
  }

  @Override
  public int size() {
    return frames.count() * width;
  }

  @Override
  public void toSpectrum(double[] point, double[] spectrum) {
    workers.forEach(
        frames.count(),
        index -> {
          double[] frame = frames.frame(index);
          double[] scale = scales[index];
          for (int i = 0; i < width; i++) {
            frame[i] = scale[i >> 1] * point[index * width + i];
          }
          frame[0] *= 2; // inverting counts every other bin twice
          frame[width - 2] *= 2;
          frames.invert(index);
        });
    frames.overlapAdd(spectrum);
    precision.realForward(spectrum, length);
    for (int i = 0; i < spectrum.length; i++) {
      spectrum[i] = origin[i] + spectrum[i] * (1.0 / length);
    }
    Equalizer.clearEnds(spectrum);
  }

  @Override
  public void toGradient(double[] slope, double[] gradient) {
    Equalizer.clearEnds(slope);
    precision.realBackward(slope, length);
    workers.forEach(
        frames.count(),
        index -> {
          double[] frame = frames.analyze(index, slope);
          double[] scale = scales[index];
          for (int i = 0; i < width; i++) {
            gradient[index * width + i] = 2.0 / length * scale[i >> 1] * frame[i];
          }
        });
  }
}
