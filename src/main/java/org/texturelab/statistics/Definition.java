package org.texturelab.statistics;

import java.util.List;
import java.util.function.IntPredicate;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Vectors;

/** All that there is to know about one class of statistics. */
interface Definition {
  /** The dimensions within a band's row; the last varies fastest. */
  default List<Dimension> row(ModelSettings settings) {
    return List.of();
  }

  /** Whether there is a row for each band. Otherwise there is one row. */
  default boolean isByBand() {
    return true;
  }

  /** Whether these statistics need this class, so that it is imposed unless the user says not. */
  default boolean matters(Statistics statistics) {
    return true;
  }

  /** Makes the working parts for one workspace. */
  Meter meter(Workspace workspace);

  /** Which entries of a band's row are imposed in synthesis and count towards the SNR. */
  default IntPredicate imposed(ModelSettings settings, int band) {
    return entry -> true;
  }

  /** How much this class counts in the loss. */
  default double weight() {
    return 1;
  }

  /** Whether it describes an envelope's movement, which means nothing in a steady or empty band. */
  default boolean needsMovement() {
    return true;
  }

  /** How many dB above the target SNR this class must come before synthesis ends. */
  default double aimAboveTarget() {
    return 0;
  }

  /** The power of a band's power that its values grow with. Normalized classes have 0. */
  default double levelExponent(ModelSettings settings) {
    return 0;
  }

  /** The values after a filter that multiplies the power of each band by its gain. */
  default double[] filtered(Statistics statistics, double[] gains, Statistic self) {
    double exponent = levelExponent(statistics.settings());
    double[][] rows = statistics.byBand(self);
    for (int band = 0; band < rows.length && exponent != 0; band++) {
      Vectors.scale(rows[band], StrictMath.pow(gains[band], exponent));
    }
    return Vectors.join(rows);
  }

  /** The values at an amount between two ends, in the way that suits this class. */
  default double[] blend(Statistics a, Statistics b, double amount, Statistic self) {
    return Vectors.between(a.raw(self), b.raw(self), amount);
  }

  /**
   * The values of a long sound, from those of its blocks. By default it is their mean over time.
   * Silence has no say in a normalized class.
   */
  default double[] pool(Pool pool, Statistic self) {
    boolean normalized = levelExponent(pool.settings()) == 0;
    return pool.weighted(self, part -> normalized && part.silent() ? 0 : 1);
  }

  /** The values when events come at this many times their rate. */
  default double[] faster(Statistics statistics, double factor, Statistic self) {
    return statistics.values(self);
  }

  /** What a value from a file must lie within. No measurement may lie outside. */
  default Bounds bounds() {
    return Bounds.ANY;
  }

  /** In place: brings values into the range that a sound can have, given the earlier classes. */
  default void constrain(double[] values, Statistics all) {}

  /** Whether the envelopes alone decide it. */
  default boolean isOfEnvelopes() {
    return true;
  }
}
