package org.texturelab.statistics.internal.engine;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Vectors;

/**
 * One class of statistics: its {@link Traits} and its {@link Meter}. It overrides the other methods
 * only if it has more than one value a band, or if a plain mean does not blend or pool it.
 */
public abstract class Definition {
  public final Traits traits;

  protected Definition(Traits traits) {
    this.traits = traits;
  }

  /** Makes the buffers and the code that measure it in one work area. */
  public abstract Meter meter(WorkArea space);

  public final String key() {
    return traits.key();
  }

  /** Whether the envelopes alone decide it. */
  public final boolean isOfEnvelopes() {
    return traits.input() == Traits.Input.ENVELOPES || traits.input() == Traits.Input.MOVEMENT;
  }

  public final boolean isOfWaveform() {
    return traits.input() == Traits.Input.WAVEFORM;
  }

  /** The SNR in dB that this class must reach, given the target for the papers' classes. */
  public final double aim(double targetSnr) {
    return Math.min(Measurements.MAX_SNR, targetSnr + traits.aimAboveTarget());
  }

  /** All the dimensions of the values. The first is the band, if there is a row for each. */
  public final List<ValueAxis> axes(ModelSettings settings) {
    return isByBand()
        ? Stream.concat(Stream.of(ValueAxis.bands("band_hz", settings)), row(settings).stream())
            .toList()
        : row(settings);
  }

  /** The number of values. */
  public final int count(ModelSettings settings) {
    return axes(settings).stream()
        .mapToInt(axis -> axis.positions().size())
        .reduce(1, (a, b) -> a * b);
  }

  /** Whether there is a row for each band. Otherwise there is one row. */
  public boolean isByBand() {
    return !isOfWaveform();
  }

  /** The dimensions within a band's row; the last varies fastest. */
  public List<ValueAxis> row(ModelSettings settings) {
    return List.of();
  }

  /** Which entries of a band's row are imposed in synthesis and count towards the SNR. */
  public IntPredicate imposed(ModelSettings settings, int band) {
    return entry -> true;
  }

  /** The exponent e for which values scale as (band power)^e; 0 if they are normalized. */
  public double levelExponent(ModelSettings settings) {
    return 0;
  }

  /** The values after a filter that multiplies the power of each band by its gain. */
  public double[] filtered(Measurements statistics, double[] gains) {
    double exponent = levelExponent(statistics.settings());
    double[][] rows = statistics.rows(this);
    for (int band = 0; band < rows.length && exponent != 0; band++) {
      Vectors.scale(rows[band], StrictMath.pow(gains[band], exponent));
    }
    return Vectors.join(rows);
  }

  /** The values when events come at this many times their rate. */
  public double[] faster(Measurements statistics, double factor) {
    return statistics.copy(this);
  }

  /** The values at an amount between two ends, in the way that suits this class. */
  public double[] blend(Measurements a, Measurements b, double amount) {
    return Vectors.between(a.get(this), b.get(this), amount);
  }

  /** The values of a long sound, from its blocks'. Silence has no say in a normalized class. */
  public double[] pool(Pool pool) {
    boolean normalized = levelExponent(pool.settings()) == 0;
    return pool.weighted(this, part -> normalized && part.silent() ? 0 : 1);
  }

  /** In place: moves values to the nearest that a sound can have, given the earlier classes. */
  public void constrain(double[] values, Measurements all) {
    traits.range().clamp(values);
  }
}
