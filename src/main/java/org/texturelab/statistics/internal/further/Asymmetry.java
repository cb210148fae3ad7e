package org.texturelab.statistics.internal.further;

import java.util.Arrays;
import java.util.List;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.statistics.internal.engine.Definition;
import org.texturelab.statistics.internal.engine.Meter;
import org.texturelab.statistics.internal.engine.Pool;
import org.texturelab.statistics.internal.engine.Traits;
import org.texturelab.statistics.internal.engine.Traits.Aspect;
import org.texturelab.statistics.internal.engine.Traits.Input;
import org.texturelab.statistics.internal.engine.ValueAxis;
import org.texturelab.statistics.internal.engine.ValueRange;
import org.texturelab.statistics.internal.engine.WorkArea;

/**
 * Attack against decay. A step d is an envelope's mean over the next span of time less its mean
 * over the last, and the value is E[d³] / E[|d|³]. It nears 1 where levels jump up and sink slowly,
 * and is 0 where they rise as they fall.
 */
public final class Asymmetry extends Definition {

  private static final List<Double> SPANS = List.of(0.005, 0.01, 0.02, 0.04, 0.08, 0.16);

  public Asymmetry() {
    super(
        new Traits(
            "asymmetry",
            Input.MOVEMENT,
            0.2,
            -10,
            ValueRange.CORRELATION,
            Aspect.ENVELOPES,
            Aspect.RATE));
  }

  @Override
  public List<ValueAxis> row(ModelSettings settings) {
    return List.of(new ValueAxis("span_s", SPANS));
  }

  /** A block counts by how much its envelopes move. */
  @Override
  public double[] pool(Pool pool) {
    return pool.weighted(this, part -> StrictMath.pow(part.movement(), 1.5));
  }

  @Override
  public Meter meter(WorkArea space) {
    return Meter.ofParts(space.grid.bands(), band -> new Band(space, band));
  }

  private static final class Band implements Meter.Part {
    private final WorkArea space;
    private final int band;
    private final int frames;
    private final int[] spans;
    private final int margin;

    /** The running sum of the envelope round the loop, from a margin before it to one after. */
    private final double[] sums;

    private final double[] gradients;
    private final double[] cubes = new double[SPANS.size()];

    Band(WorkArea space, int band) {
      this.space = space;
      this.band = band;
      frames = space.frames;
      spans =
          SPANS.stream()
              .mapToInt(span -> (int) Math.max(1, Math.round(span * space.grid.frameRate())))
              .toArray();
      margin = spans[spans.length - 1];
      sums = new double[frames + 2 * margin];
      gradients = new double[space.solving ? sums.length : 0];
    }

    private double step(int t, int span) {
      return sums[margin + t + span] + sums[margin + t - span] - 2 * sums[margin + t];
    }

    @Override
    public void measure(double[] values) {
      double[] envelope = space.centred[band];
      for (int i = 1, t = Math.floorMod(-margin, frames); i < sums.length; i++) {
        sums[i] = sums[i - 1] + envelope[t];
        t = t + 1 == frames ? 0 : t + 1;
      }
      for (int i = 0; i < spans.length; i++) {
        values[band * spans.length + i] = measure(i);
      }
    }

    private double measure(int index) {
      int span = spans[index];
      double signed = 0;
      double unsigned = WorkArea.TINY;
      for (int t = 0; t < frames; t += stride(span)) {
        double step = step(t, span);
        double cube = space.window[t] * step * step * step;
        signed += cube;
        unsigned += Math.abs(cube);
      }
      cubes[index] = unsigned;
      return signed / unsigned;
    }

    /** Steps over a long span change slowly, so few of them are needed. */
    private static int stride(int span) {
      return Math.max(1, span / 4);
    }

    @Override
    public void differentiate(double[] values, double[] derivatives) {
      Arrays.fill(gradients, 0);
      for (int i = 0; i < spans.length; i++) {
        int at = band * spans.length + i;
        addGradients(spans[i], 3 * derivatives[at] / cubes[i], values[at]);
      }
      double[] gradient = space.timeGradients[band];
      double later = 0;
      for (int i = sums.length - 1, t = Math.floorMod(i - 1 - margin, frames); i > 0; i--) {
        later += gradients[i];
        gradient[t] += later;
        t = t == 0 ? frames - 1 : t - 1;
      }
    }

    private void addGradients(int span, double factor, double value) {
      for (int t = 0; t < frames; t += stride(span)) {
        double step = step(t, span);
        double gradient = factor * step * (step - value * Math.abs(step));
        gradients[margin + t + span] += gradient;
        gradients[margin + t - span] += gradient;
        gradients[margin + t] -= 2 * gradient;
      }
    }
  }
}
