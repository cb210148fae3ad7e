package org.texturelab.statistics.internal.papers;

import java.util.List;
import java.util.function.IntPredicate;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.statistics.internal.engine.Definition;
import org.texturelab.statistics.internal.engine.Measurements;
import org.texturelab.statistics.internal.engine.Meter;
import org.texturelab.statistics.internal.engine.Pool;
import org.texturelab.statistics.internal.engine.Traits;
import org.texturelab.statistics.internal.engine.Traits.Input;
import org.texturelab.statistics.internal.engine.ValueAxis;
import org.texturelab.statistics.internal.engine.ValueRange;
import org.texturelab.statistics.internal.engine.WorkArea;

/** C: the correlation coefficient of each pair of envelopes. */
public final class EnvelopeCorrelation extends Definition {
  private static final List<Integer> OFFSETS = List.of(1, 2, 3, 5, 8, 11, 16, 21);

  public EnvelopeCorrelation() {
    super(new Traits("c", Input.MOVEMENT, 2, 0, ValueRange.CORRELATION));
  }

  @Override
  public List<ValueAxis> row(ModelSettings settings) {
    return List.of(ValueAxis.bands("other_band_hz", settings));
  }

  @Override
  public IntPredicate imposed(ModelSettings settings, int band) {
    return BandPairs.imposed(settings, band, OFFSETS, 1);
  }

  @Override
  public void constrain(double[] values, Measurements all) {
    BandPairs.constrain(values, all.bands());
  }

  /** The covariance within blocks, and that of their means. */
  @Override
  public double[] pool(Pool pool) {
    int bands = pool.bands();
    return pool.each(
        this,
        i -> {
          int a = i / bands;
          int b = i % bands;
          double covariance =
              pool.average(
                  part ->
                      part.value(this, i) * Math.sqrt(part.variance(a) * part.variance(b))
                          + (part.mean(a) - pool.mean(a)) * (part.mean(b) - pool.mean(b)));
          return a == b ? 1 : covariance / Math.sqrt(pool.variance(a) * pool.variance(b));
        });
  }

  @Override
  public Meter meter(WorkArea space) {
    var pairs = new BandPairs(space, OFFSETS, 1);
    // A uniform window weighs all frames alike, so the centred envelopes serve as they are.
    double[][] vectors = space.uniform ? space.centred : space.perBand(band -> space.frames);
    double[] powers = new double[vectors.length];
    return new Meter() {
      @Override
      public void prepare(int band) {
        powers[band] = space.variances[band] * (space.uniform ? space.frames : 1);
        if (!space.uniform) {
          WorkArea.multiply(space.rootWindow, space.centred[band], vectors[band]);
        }
      }

      @Override
      public void measure(int band, double[] values) {
        pairs.measure(band, 0, vectors, powers, values);
      }

      @Override
      public void differentiate(int band, double[] values, double[] derivatives) {
        pairs.differentiate(
            band, 0, vectors, powers, values, derivatives, space.frames, space.timeGradients[band]);
      }
    };
  }
}
