package org.texturelab.statistics.internal.papers;

import java.util.List;
import org.texturelab.cochlea.Filter;
import org.texturelab.cochlea.ModulationBank;
import org.texturelab.dsp.Vectors;
import org.texturelab.statistics.internal.engine.WorkArea;

/**
 * Every band's envelope through one modulation filter. Under a uniform window the filter's few bins
 * serve for every mean of products (Parseval), and no transform is needed.
 */
public final class Filtered {
  /** The power of each band's filtered envelope. */
  public final double[] powers;

  private final WorkArea space;
  private final Filter filter;

  // These two are indexed as the envelope's bins are, which lets their loops vectorize.
  private final double[] squares;
  private final double[] shares;

  // And these as a vector is.
  private final double[] inward;
  private final double[] outward;

  private Filtered(WorkArea space, Filter filter) {
    this.space = space;
    this.filter = filter;
    powers = new double[space.grid.bands()];
    squares = new double[filter.first() + filter.width()];
    shares = new double[squares.length];
    inward = new double[2 * filter.width()];
    outward = new double[inward.length];
    for (int i = 0; i < filter.width(); i++) {
      squares[filter.first() + i] = filter.gain(i) * filter.gain(i);
      shares[filter.first() + i] = filter.multiplicity(i) * squares[filter.first() + i];
      inward[2 * i] = inward[2 * i + 1] = filter.gain(i) * Math.sqrt(filter.multiplicity(i));
      outward[2 * i] = outward[2 * i + 1] = inward[2 * i] / filter.multiplicity(i);
    }
  }

  /** One for each filter of a bank. */
  public static List<Filtered> by(ModulationBank bank, WorkArea space) {
    return bank.filters(space.grid).stream().map(f -> new Filtered(space, f)).toList();
  }

  Filter filter() {
    return filter;
  }

  /** Measures a band's power. */
  public void prepare(int band) {
    if (space.uniform) {
      powers[band] =
          Vectors.dot(shares, filter.first(), space.binPowers[band], filter.first(), filter.width())
              + WorkArea.TINY;
    } else {
      prepare(band, new double[space.frames]);
    }
  }

  /** Room for each band's vector. */
  double[][] newVectors() {
    return space.perBand(band -> space.uniform ? inward.length : space.frames);
  }

  /**
   * Also writes a vector, whose inner product with another band's is their windowed mean product.
   */
  void prepare(int band, double[] vector) {
    if (space.uniform) {
      System.arraycopy(space.spectra[band], 2 * filter.first(), vector, 0, vector.length);
      WorkArea.multiply(inward, vector, vector);
      prepare(band);
    } else {
      WorkArea.multiply(
          space.rootWindow, filter.signal(filter.slice(space.spectra[band]), space.frames), vector);
      powers[band] = Vectors.dot(vector, vector) + WorkArea.TINY;
    }
  }

  /** Adds to a band's gradient, given the derivative by its vector. */
  void addGradient(int band, double[] derivative) {
    double[] gradient = space.spectrumGradients[band];
    int offset = 2 * filter.first();
    for (int i = 0; i < outward.length; i++) {
      gradient[offset + i] += outward[i] * derivative[i];
    }
  }

  /** Adds to a band's gradient, given the derivative by its power. */
  void addPowerGradient(int band, double derivative) {
    double[] gains = space.binGains[band];
    double factor = 2 * derivative;
    for (int bin = filter.first(); bin < squares.length; bin++) {
      gains[bin] += factor * squares[bin];
    }
  }
}
