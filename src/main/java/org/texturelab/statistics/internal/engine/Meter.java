package org.texturelab.statistics.internal.engine;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Measures one class of statistics in one workspace, and differentiates it. Each step is taken for
 * all bands, in parallel, before the next begins.
 */
public interface Meter {
  /** The share of a meter's work that belongs to one band, or to one step. */
  interface Part {
    void measure(double[] values);

    void differentiate(double[] values, double[] derivatives);
  }

  /** A meter of this many parts, none of which reads another. */
  static Meter ofParts(int count, IntFunction<Part> maker) {
    List<Part> parts = IntStream.range(0, count).mapToObj(maker).toList();
    return new Meter() {
      @Override
      public int steps() {
        return count;
      }

      @Override
      public void measure(int band, double[] values) {
        parts.get(band).measure(values);
      }

      @Override
      public void differentiate(int band, double[] values, double[] derivatives) {
        parts.get(band).differentiate(values, derivatives);
      }
    };
  }

  /** For a class of the waveform: how many steps its work has, which take the place of bands. */
  default int steps() {
    return 1;
  }

  /** Works out what the later steps need, from this band alone. */
  default void prepare(int band) {}

  /** Writes this band's share of the values. It may read what any band prepared. */
  void measure(int band, double[] values);

  /** Once, between measuring and differentiating: works out what all bands need. */
  default void gather(double[] values, double[] derivatives) {}

  /** Adds to this band's gradient in the workspace, given the loss's derivative by each value. */
  void differentiate(int band, double[] values, double[] derivatives);
}
