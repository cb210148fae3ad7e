package org.texturelab.statistics.internal.further;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.internal.fast.FloatFft;
import org.texturelab.dsp.internal.fast.Lanes;
import org.texturelab.dsp.internal.fast.Rows;

/**
 * One-sided half-cosine filters, an octave apart, down the columns of some rows. The highest stays
 * flat above its centre. Each output is complex, and has only as many rows as its band needs.
 */
final class OctaveRows {

  /** The band of the input's bins from {@code first} on, which may be negative. */
  @SuppressWarnings("ArrayRecordComponent") // it is never compared
  private record Band(int first, float[] gains, Rows output) {}

  /** What is to be filtered; and after {@link #backward}, its gradient. */
  final Rows input;

  private final int size;
  private final int width;
  private final List<Band> bands = new ArrayList<>();

  /**
   * Filters for this many rows of a width.
   *
   * @param centres in bins of the transform down the columns, with a sign. A centre of 0 is the
   *     low-pass filter that lies below the others
   */
  OctaveRows(int size, int width, double[] centres) {
    this.size = size;
    this.width = width;
    input = new Rows(size, width);
    double lowest = Arrays.stream(centres).filter(centre -> centre > 0).min().orElseThrow();
    double highest = Vectors.peak(centres);
    for (double centre : centres) {
      double from = centre == 0 ? -lowest : Math.min(centre / 2, 2 * centre);
      double to = centre == 0 ? lowest : Math.max(centre / 2, 2 * centre);
      int first = Math.max(-(size - 1) / 2, (int) Math.floor(from) + 1);
      int last = Math.min((size - 1) / 2, (int) Math.ceil(to) - 1);
      float[] gains = new float[Math.max(0, last - first + 1)];
      for (int i = 0; i < gains.length; i++) {
        int bin = first + i;
        double ratio = centre == 0 ? Math.max(1, 2 * Math.abs(bin) / lowest) : bin / centre;
        ratio = Math.abs(centre) == highest ? Math.min(1, ratio) : ratio;
        gains[i] =
            (float)
                (StrictMath.cos(Math.PI / 2 * StrictMath.log(ratio) / StrictMath.log(2)) / size);
      }
      bands.add(
          new Band(first, gains, new Rows(FloatFft.quickSize(Math.max(1, gains.length)), width)));
    }
  }

  int count() {
    return bands.size();
  }

  /** One filter's output; and before {@link #backward}, its gradient. */
  Rows output(int filter) {
    return bands.get(filter).output;
  }

  /** Fills in the outputs, and spoils the input. */
  void forward() {
    input.forward();
    for (Band band : bands) {
      Rows output = band.output;
      for (int i = 0; i < output.re.length; i++) {
        if (i < band.gains.length) {
          int bin = Math.floorMod(band.first + i, size);
          Lanes.scale(input.re[bin], band.gains[i], output.re[i], width);
          Lanes.scale(input.im[bin], band.gains[i], output.im[i], width);
        } else {
          Arrays.fill(output.re[i], 0);
          Arrays.fill(output.im[i], 0);
        }
      }
      output.backward();
    }
  }

  /** Turns the gradients of the outputs into that of the input. */
  void backward() {
    input.clear();
    for (Band band : bands) {
      band.output.forward();
      for (int i = 0; i < band.gains.length; i++) {
        int bin = Math.floorMod(band.first + i, size);
        Lanes.addScaled(input.re[bin], band.gains[i], band.output.re[i], width);
        Lanes.addScaled(input.im[bin], band.gains[i], band.output.im[i], width);
      }
    }
    input.backward();
  }
}
