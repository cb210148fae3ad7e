package org.texturelab.statistics.internal.papers;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.internal.exact.Correlations;
import org.texturelab.statistics.internal.engine.ValueRange;
import org.texturelab.statistics.internal.engine.WorkArea;

/**
 * Correlations between bands, each band given as a vector. Values are laid out by band, then other
 * band, then layer.
 */
final class BandPairs {
  private final int bands;
  private final int layers;
  private final int[] offsets;

  /** Pairs at the imposed offsets for a solver, and all of them otherwise. */
  BandPairs(WorkArea space, List<Integer> imposed, int layers) {
    this.layers = layers;
    bands = space.grid.bands();
    int density = space.grid.settings().overcompleteness();
    offsets =
        space.solving
            ? imposed.stream().mapToInt(offset -> offset * density).toArray()
            : IntStream.range(0, bands).toArray();
  }

  /** In an overcomplete bank, offsets count filter widths as they do in a plain one. */
  static IntPredicate imposed(ModelSettings settings, int band, List<Integer> offsets, int layers) {
    int density = settings.overcompleteness();
    return entry -> {
      int gap = Math.abs(entry / layers - band);
      return gap % density == 0 && offsets.contains(gap / density);
    };
  }

  /** In place: makes each layer the nearest matrix that correlations can form. */
  static void constrain(double[] values, int bands) {
    ValueRange.CORRELATION.clamp(values);
    int layers = values.length / bands / bands;
    for (int layer = 0; layer < layers; layer++) {
      int offset = layer;
      var matrix = new DMatrixRMaj(bands, bands);
      Arrays.setAll(matrix.data, i -> values[i * layers + offset]);
      double[] nearest = Correlations.nearest(matrix).data;
      IntStream.range(0, nearest.length).forEach(i -> values[i * layers + offset] = nearest[i]);
    }
  }

  /** Writes the correlations of a band with those below it, on both sides of the diagonal. */
  void measure(int band, int layer, double[][] vectors, double[] powers, double[] values) {
    for (int offset : offsets) {
      int other = band - offset;
      if (other >= 0) {
        double value =
            offset == 0
                ? 1
                : Vectors.dot(vectors[band], vectors[other])
                    / Math.sqrt(powers[band] * powers[other]);
        values[index(band, other, layer)] = value;
        values[index(other, band, layer)] = value;
      }
    }
  }

  /** Adds the derivative by a band's vector, times a factor, to a sum. */
  void differentiate(
      int band,
      int layer,
      double[][] vectors,
      double[] powers,
      double[] values,
      double[] derivatives,
      double factor,
      double[] sum) {
    double own = 0;
    for (int offset : offsets) {
      for (int other = band - offset; other <= band + offset; other += 2 * offset) {
        if (other >= 0 && other < bands) {
          int at = index(band, other, layer);
          double derivative = factor * (derivatives[at] + derivatives[index(other, band, layer)]);
          Vectors.addScaled(
              sum, derivative / Math.sqrt(powers[band] * powers[other]), vectors[other]);
          own -= derivative * values[at];
        }
      }
    }
    Vectors.addScaled(sum, own / powers[band], vectors[band]);
  }

  private int index(int band, int other, int layer) {
    return (band * bands + other) * layers + layer;
  }
}
