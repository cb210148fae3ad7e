package org.texturelab.statistics.internal.papers;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Ranks;
import org.texturelab.statistics.internal.engine.Definition;
import org.texturelab.statistics.internal.engine.Keys;
import org.texturelab.statistics.internal.engine.Measurements;
import org.texturelab.statistics.internal.engine.Meter;
import org.texturelab.statistics.internal.engine.Pool;
import org.texturelab.statistics.internal.engine.Traits;
import org.texturelab.statistics.internal.engine.Traits.Input;
import org.texturelab.statistics.internal.engine.ValueAxis;
import org.texturelab.statistics.internal.engine.ValueRange;
import org.texturelab.statistics.internal.engine.WorkArea;

/** The distribution of each envelope: its mean within each of 128 equally likely ranges. */
public final class Histogram extends Definition {
  private static final int BINS = 128;

  /** Told that a share of one frame's weight, from 0 to 1 of a bin, lies in a bin. */
  @FunctionalInterface
  private interface Overlap {
    void accept(int frame, int bin, double share);
  }

  public Histogram() {
    super(new Traits("histogram", Input.ENVELOPES, 8, 0, ValueRange.ANY));
  }

  @Override
  public List<ValueAxis> row(ModelSettings settings) {
    return List.of(
        ValueAxis.of(
            "quantile", IntStream.range(0, BINS).mapToDouble(i -> (i + 0.5) / BINS).toArray()));
  }

  @Override
  public double levelExponent(ModelSettings settings) {
    return settings.compression() / 2;
  }

  /** Quantile by quantile, once both ends have been brought to the blend's mean. */
  @Override
  public double[] blend(Measurements a, Measurements b, double amount) {
    double[] first = a.get(Keys.MEAN);
    double[] second = b.get(Keys.MEAN);
    double[] means = Measurements.geometric(first, second, amount);
    double[] p = a.get(this);
    double[] q = b.get(this);
    double[] blend = new double[p.length];
    Arrays.setAll(
        blend,
        i ->
            means[i / BINS]
                * ((1 - amount) * p[i] / (first[i / BINS] + WorkArea.TINY)
                    + amount * q[i] / (second[i / BINS] + WorkArea.TINY)));
    return blend;
  }

  @Override
  public void constrain(double[] values, Measurements all) {
    for (int from = 0; from < values.length; from += BINS) {
      Arrays.sort(values, from, from + BINS);
    }
  }

  /** The quantiles of all blocks, sorted together and shared out among the bins again. */
  @Override
  public double[] pool(Pool pool) {
    List<Pool.Part> parts = pool.parts();
    double[] pooled = new double[pool.bands() * BINS];
    for (int band = 0; band < pool.bands(); band++) {
      int first = band * BINS;
      double[] levels = new double[parts.size() * BINS];
      double[] weights = new double[levels.length];
      Arrays.setAll(levels, i -> parts.get(i / BINS).value(this, first + i % BINS));
      Arrays.setAll(weights, i -> parts.get(i / BINS).share() / BINS);
      walk(
          Ranks.ascending(levels),
          weights,
          (i, bin, share) -> pooled[first + bin] += share * levels[i]);
    }
    return pooled;
  }

  /** Fills the bins in turn with frames in rising order, whose weights sum to 1. */
  private static void walk(int[] order, double[] weights, Overlap overlap) {
    double filled = 0;
    for (int frame : order) {
      double end = Math.min(BINS, filled + BINS * weights[frame]);
      while (filled < end) {
        int bin = (int) filled;
        double reached = Math.min(end, bin + 1);
        overlap.accept(frame, bin, reached - filled);
        filled = reached;
      }
    }
  }

  @Override
  public Meter meter(WorkArea space) {
    int[][] orders = new int[space.grid.bands()][];
    return new Meter() {
      @Override
      public void measure(int band, double[] values) {
        double[] centred = space.centred[band];
        orders[band] = Ranks.ascending(centred);
        Arrays.fill(values, band * BINS, (band + 1) * BINS, space.means[band]);
        walk(
            orders[band],
            space.window,
            (frame, bin, share) -> values[band * BINS + bin] += share * centred[frame]);
      }

      @Override
      public void differentiate(int band, double[] values, double[] derivatives) {
        double[] gradient = space.timeGradients[band];
        walk(
            orders[band],
            space.window,
            (frame, bin, share) ->
                gradient[frame] += share * gradient.length * derivatives[band * BINS + bin]);
      }
    };
  }
}
