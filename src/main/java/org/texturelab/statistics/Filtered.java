package org.texturelab.statistics;

import java.util.Arrays;
import java.util.List;
import org.texturelab.cochlea.Filter;
import org.texturelab.cochlea.ModulationBank;
import org.texturelab.dsp.Vectors;

/**
 * Every band's envelope through one modulation filter, as vectors whose inner products are the
 * windowed means of products. Under a uniform window the filter's few bins serve (Parseval), and no
 * transform is needed.
 */
final class Filtered {
  final double[][] vectors;

  /** Each vector's squared length: the filtered envelope's power. */
  final double[] powers;

  private final Workspace workspace;
  private final Filter filter;
  private final double[] inward;
  private final double[] outward;

  Filtered(Workspace workspace, Filter filter) {
    this.workspace = workspace;
    this.filter = filter;
    vectors = workspace.perBand(band -> workspace.uniform ? 2 * filter.width() : workspace.frames);
    powers = new double[vectors.length];
    inward = new double[2 * filter.width()];
    outward = new double[inward.length];
    Arrays.setAll(inward, i -> filter.gain(i / 2) * Math.sqrt(filter.multiplicity(i / 2)));
    Arrays.setAll(outward, i -> inward[i] / filter.multiplicity(i / 2));
  }

  static List<Filtered> by(ModulationBank bank, Workspace workspace) {
    return bank.filters(workspace.grid).stream().map(f -> new Filtered(workspace, f)).toList();
  }

  Filter filter() {
    return filter;
  }

  void prepare(int band) {
    double[] vector = vectors[band];
    double[] spectrum = workspace.spectra[band];
    if (workspace.uniform) {
      int offset = 2 * filter.first();
      for (int i = 0; i < vector.length; i++) {
        vector[i] = inward[i] * spectrum[offset + i];
      }
    } else {
      double[] signal = filter.signal(filter.slice(spectrum), workspace.frames);
      Arrays.setAll(vector, t -> signal[t] * Math.sqrt(workspace.window[t]));
    }
    powers[band] = Vectors.dot(vector, vector) + Workspace.TINY;
  }

  /** Adds to a band's slope, when the derivative by its vector is factor · direction. */
  void addSlope(int band, double factor, double[] direction) {
    double[] slope = workspace.spectrumSlopes[band];
    int offset = 2 * filter.first();
    for (int i = 0; i < outward.length; i++) {
      slope[offset + i] += factor * outward[i] * direction[i];
    }
  }

  /** Adds to a band's slope, given the derivative by its power. */
  void addPowerSlope(int band, double derivative) {
    addSlope(band, 2 * derivative, vectors[band]);
  }
}
