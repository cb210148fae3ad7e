package org.texturelab.statistics.internal.papers;

import java.util.Arrays;
import java.util.List;
import org.texturelab.cochlea.Filter;
import org.texturelab.cochlea.ModulationBank;
import org.texturelab.dsp.Vectors;
import org.texturelab.statistics.internal.engine.WorkArea;

/**
 * Every band's envelope through one modulation filter, as vectors whose inner products are the
 * windowed means of products. Under a uniform window the filter's few bins serve (Parseval), and no
 * transform is needed.
 */
public final class Filtered {
  final double[][] vectors;

  /** Each vector's squared length: the filtered envelope's power. */
  public final double[] powers;

  private final WorkArea space;
  private final Filter filter;
  private final double[] inward;
  private final double[] outward;

  Filtered(WorkArea space, Filter filter) {
    this.space = space;
    this.filter = filter;
    vectors = space.perBand(band -> space.uniform ? 2 * filter.width() : space.frames);
    powers = new double[vectors.length];
    inward = new double[2 * filter.width()];
    outward = new double[inward.length];
    Arrays.setAll(inward, i -> filter.gain(i / 2) * Math.sqrt(filter.multiplicity(i / 2)));
    Arrays.setAll(outward, i -> inward[i] / filter.multiplicity(i / 2));
  }

  public static List<Filtered> by(ModulationBank bank, WorkArea space) {
    return bank.filters(space.grid).stream().map(f -> new Filtered(space, f)).toList();
  }

  Filter filter() {
    return filter;
  }

  public void prepare(int band) {
    double[] vector = vectors[band];
    double[] spectrum = space.spectra[band];
    if (space.uniform) {
      int offset = 2 * filter.first();
      for (int i = 0; i < vector.length; i++) {
        vector[i] = inward[i] * spectrum[offset + i];
      }
    } else {
      double[] signal = filter.signal(filter.slice(spectrum), space.frames);
      Arrays.setAll(vector, t -> signal[t] * Math.sqrt(space.window[t]));
    }
    powers[band] = Vectors.dot(vector, vector) + WorkArea.TINY;
  }

  /** Adds to a band's slope, when the derivative by its vector is factor · direction. */
  void addSlope(int band, double factor, double[] direction) {
    double[] slope = space.spectrumSlopes[band];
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
