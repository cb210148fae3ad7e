package org.texturelab.statistics.internal.papers;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Vectors;
import org.texturelab.statistics.internal.engine.Definition;
import org.texturelab.statistics.internal.engine.Measurements;
import org.texturelab.statistics.internal.engine.Meter;
import org.texturelab.statistics.internal.engine.Pool;
import org.texturelab.statistics.internal.engine.ValueAxis;
import org.texturelab.statistics.internal.engine.ValueRange;
import org.texturelab.statistics.internal.engine.WorkArea;

/** C: the correlation coefficient of each pair of envelopes. */
public final class EnvelopeCorrelation implements Definition {
  private static final List<Integer> OFFSETS = List.of(1, 2, 3, 5, 8, 11, 16, 21);

  @Override
  public String key() {
    return "c";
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
  public ValueRange bounds() {
    return ValueRange.CORRELATION;
  }

  @Override
  public void constrain(double[] values, Measurements all) {
    ValueRange.clamp(values, -1, 1);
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
    double[] roots = Arrays.stream(space.window).map(Math::sqrt).toArray();
    double[][] vectors = space.perBand(band -> space.frames);
    double[][] sums = space.perBand(band -> space.frames);
    return new Meter() {
      @Override
      public void prepare(int band) {
        double[] vector = vectors[band];
        double[] centred = space.centred[band];
        for (int t = 0; t < vector.length; t++) {
          vector[t] = roots[t] * centred[t];
        }
      }

      @Override
      public void measure(int band, double[] values) {
        pairs.measure(band, 0, vectors, space.variances, values);
      }

      @Override
      public void differentiate(int band, double[] values, double[] derivatives) {
        Arrays.fill(sums[band], 0);
        pairs.differentiate(band, 0, vectors, space.variances, values, derivatives, sums[band]);
        Vectors.addScaled(space.timeSlopes[band], 1 / roots[0], sums[band]);
      }
    };
  }
}
