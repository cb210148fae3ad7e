package org.texturelab.statistics.internal.engine;

/**
 * Measures one class of statistics in one workspace, and differentiates it. Each step is taken for
 * all bands, in parallel, before the next begins.
 */
public interface Meter {
  /** Works out what the later steps need, from this band alone. */
  default void prepare(int band) {}

  /** Writes this band's share of the values. It may read what any band prepared. */
  void measure(int band, double[] values);

  /** Once, between measuring and differentiating: works out what all bands need. */
  default void gather(double[] values, double[] derivatives) {}

  /** Adds to this band's slope in the workspace, given the loss's derivative by each value. */
  void differentiate(int band, double[] values, double[] derivatives);
}
