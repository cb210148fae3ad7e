package org.texturelab.statistics.internal.further;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.texturelab.cochlea.CochlearBank;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Vectors;
import org.texturelab.statistics.internal.engine.Definition;
import org.texturelab.statistics.internal.engine.Keys;
import org.texturelab.statistics.internal.engine.Measurements;
import org.texturelab.statistics.internal.engine.Meter;
import org.texturelab.statistics.internal.engine.Pool;
import org.texturelab.statistics.internal.engine.Traits;
import org.texturelab.statistics.internal.engine.Traits.Aspect;
import org.texturelab.statistics.internal.engine.Traits.Input;
import org.texturelab.statistics.internal.engine.ValueAxis;
import org.texturelab.statistics.internal.engine.ValueRange;
import org.texturelab.statistics.internal.engine.WorkArea;

/**
 * How peaked the waveform's treble is: its norms of order 3, 4 and 6 over its RMS. Crackles are
 * shorter than an envelope frame and span many bands, so envelopes cannot tell them from bursts of
 * noise.
 */
public final class Crackle extends Definition {
  /** From here up, a band is wider than its envelope can follow. */
  public static final double EDGE_HZ = 2000;

  private static final double RAMP_HZ = 400;
  private static final List<Integer> ORDERS = List.of(3, 4, 6);

  public Crackle() {
    super(
        new Traits(
            Keys.CRACKLE, Input.WAVEFORM, 0.3, -3, ValueRange.NOT_NEGATIVE, Aspect.ENVELOPES));
  }

  @Override
  public List<ValueAxis> row(ModelSettings settings) {
    return List.of(ValueAxis.of("order", ORDERS.stream().mapToDouble(order -> order).toArray()));
  }

  /** A norm never falls as its order rises. */
  @Override
  public void constrain(double[] values, Measurements all) {
    Arrays.setAll(values, i -> Math.max(values[i], i == 0 ? 1 : values[i - 1]));
  }

  /** Pools the raw moments. The bands above the edge give the level of each block's treble. */
  @Override
  public double[] pool(Pool pool) {
    int edge = CochlearBank.of(pool.settings()).bandAt(EDGE_HZ);
    ToDoubleFunction<Pool.Part> treble =
        part ->
            Vectors.sum(Arrays.copyOfRange(part.statistics().get(Keys.POWER), edge, pool.bands()));
    double whole = pool.average(treble) + WorkArea.TINY;
    return pool.each(
        this,
        i -> {
          double order = ORDERS.get(i);
          return StrictMath.pow(
              pool.average(
                  part ->
                      StrictMath.pow(
                          part.value(this, i) * Math.sqrt(treble.applyAsDouble(part) / whole),
                          order)),
              1 / order);
        });
  }

  @Override
  public Meter meter(WorkArea space) {
    int length = space.grid.length();
    double[] work = space.newSoundGradient();
    double[] gains = new double[work.length / 2];
    Arrays.setAll(
        gains,
        bin -> Math.min(1, Math.max(0, 0.5 + (bin / space.grid.seconds() - EDGE_HZ) / RAMP_HZ)));
    return new Meter() {
      private final double[] moments = new double[ORDERS.size()];
      private double rms;

      @Override
      public void measure(int band, double[] values) {
        for (int i = 0; i < work.length; i++) {
          work[i] = gains[i >> 1] * space.sound[i];
        }
        space.precision.realBackward(work, length);
        rms = Math.sqrt(Vectors.dot(work, 0, work, 0, length) / length + WorkArea.TINY);
        Vectors.scale(work, 1 / rms);
        double third = 0;
        double fourth = 0;
        double sixth = 0;
        for (int t = 0; t < length; t++) {
          double square = work[t] * work[t];
          third += square * Math.abs(work[t]);
          fourth += square * square;
          sixth += square * square * square;
        }
        moments[0] = third / length + WorkArea.TINY;
        moments[1] = fourth / length + WorkArea.TINY;
        moments[2] = sixth / length + WorkArea.TINY;
        Arrays.setAll(values, i -> StrictMath.pow(moments[i], 1.0 / ORDERS.get(i)));
      }

      @Override
      public void differentiate(int band, double[] values, double[] derivatives) {
        double third = derivatives[0] * values[0] / moments[0];
        double fourth = derivatives[1] * values[1] / moments[1];
        double sixth = derivatives[2] * values[2] / moments[2];
        double second = -Vectors.dot(derivatives, values);
        for (int t = 0; t < length; t++) {
          double square = work[t] * work[t];
          work[t] *= second + third * Math.abs(work[t]) + square * (fourth + sixth * square);
        }
        space.precision.realForward(work, length);
        double scale = 1 / rms / length;
        for (int i = 0; i < work.length; i++) {
          work[i] *= scale * gains[i >> 1];
        }
      }
    };
  }
}
