package org.texturelab.sinusoids.internal.noise;

import java.util.Arrays;
import org.texturelab.dsp.Vectors;

/**
 * How bands share the bins of a transform. A bin that straddles an edge is split in proportion, so
 * power is kept even where a band is narrower than a bin.
 */
public final class BandBins {
  private final int bins;
  private final int[] firstBin;

  /** For each band, the hertz that it has in common with each of its bins. */
  private final double[][] overlaps;

  private final double[] edges;
  private final double spacing;

  /** For bands between these edges in hertz, and a transform of this many samples. */
  public BandBins(double[] edges, int size, int sampleRate) {
    this.edges = edges;
    bins = size / 2 + 1;
    spacing = (double) sampleRate / size;
    firstBin = new int[edges.length - 1];
    overlaps = new double[firstBin.length][0];
    for (int band = 0; band < firstBin.length && edges[band] < sampleRate / 2.0; band++) {
      double low = edges[band];
      double high = Math.min(edges[band + 1], sampleRate / 2.0);
      int first = binAt(low);
      firstBin[band] = first;
      overlaps[band] = new double[binAt(high) - first + 1];
      Arrays.setAll(overlaps[band], i -> overlap(first + i, low, high));
    }
  }

  /** The power in each band, from the power per hertz in each bin. */
  public double[] gather(double[] density) {
    double[] powers = new double[overlaps.length];
    Arrays.setAll(
        powers, b -> Vectors.dot(overlaps[b], 0, density, firstBin[b], overlaps[b].length));
    return powers;
  }

  /** The power in each bin when each band is flat. What lies above Nyquist is dropped. */
  double[] spread(double[] powers) {
    double[] byBin = new double[bins];
    for (int band = 0; band < overlaps.length; band++) {
      double density = powers[band] / (edges[band + 1] - edges[band]);
      for (int i = 0; i < overlaps[band].length; i++) {
        byBin[firstBin[band] + i] += density * overlaps[band][i];
      }
    }
    return byBin;
  }

  private int binAt(double hertz) {
    return Math.min(bins - 1, (int) Math.round(hertz / spacing));
  }

  private double overlap(int bin, double low, double high) {
    return Math.max(
        0, Math.min(high, (bin + 0.5) * spacing) - Math.max(low, (bin - 0.5) * spacing));
  }
}
