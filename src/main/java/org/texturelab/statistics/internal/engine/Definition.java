package org.texturelab.statistics.internal.engine;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Vectors;

/** One class of statistics: how it is laid out, measured, weighted, blended and pooled. */
public interface Definition {
  /** The name in files and tables, which tells it from every other class. */
  String key();

  /** All the dimensions of the values. The first is the band, if there is a row for each. */
  default List<ValueAxis> axes(ModelSettings settings) {
    return isByBand()
        ? Stream.concat(Stream.of(ValueAxis.bands("band_hz", settings)), row(settings).stream())
            .toList()
        : row(settings);
  }

  /** The number of values. */
  default int count(ModelSettings settings) {
    return axes(settings).stream()
        .mapToInt(axis -> axis.positions().size())
        .reduce(1, (a, b) -> a * b);
  }

  /** The dimensions within a band's row; the last varies fastest. */
  default List<ValueAxis> row(ModelSettings settings) {
    return List.of();
  }

  /** Whether there is a row for each band. Otherwise there is one row. */
  default boolean isByBand() {
    return true;
  }

  /** Makes the buffers and the code that measure it in one work area. */
  Meter meter(WorkArea space);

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

  /** The SNR in dB that this class must reach, given the target for the papers' classes. */
  default double aim(double targetSnr) {
    return Math.min(Measurements.MAX_SNR, targetSnr + aimAboveTarget());
  }

  /** Values and errors that are this small mean nothing, and do not lower the SNR. */
  default double negligible() {
    return 0;
  }

  /** The exponent e for which values scale as (band power)^e; 0 if they are normalized. */
  default double levelExponent(ModelSettings settings) {
    return 0;
  }

  /** The values after a filter that multiplies the power of each band by its gain. */
  default double[] filtered(Measurements statistics, double[] gains) {
    double exponent = levelExponent(statistics.settings());
    double[][] rows = statistics.rows(this);
    for (int band = 0; band < rows.length && exponent != 0; band++) {
      Vectors.scale(rows[band], StrictMath.pow(gains[band], exponent));
    }
    return Vectors.join(rows);
  }

  /** The values at an amount between two ends, in the way that suits this class. */
  default double[] blend(Measurements a, Measurements b, double amount) {
    return Vectors.between(a.get(this), b.get(this), amount);
  }

  /**
   * The values of a long sound, from those of its blocks. By default it is their mean over time.
   * Silence has no say in a normalized class.
   */
  default double[] pool(Pool pool) {
    boolean normalized = levelExponent(pool.settings()) == 0;
    return pool.weighted(this, part -> normalized && part.silent() ? 0 : 1);
  }

  /** The values when events come at this many times their rate. */
  default double[] faster(Measurements statistics, double factor) {
    return statistics.copy(this);
  }

  /** What a value from a file must lie within. No measurement may lie outside. */
  default ValueRange bounds() {
    return ValueRange.ANY;
  }

  /** In place: brings values into the range that a sound can have, given the earlier classes. */
  default void constrain(double[] values, Measurements all) {}

  /** Whether the envelopes alone decide it. */
  default boolean isOfEnvelopes() {
    return true;
  }
}
