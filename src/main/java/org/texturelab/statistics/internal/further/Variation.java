package org.texturelab.statistics.internal.further;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.LoopFrames;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.Windows;
import org.texturelab.statistics.internal.engine.Definition;
import org.texturelab.statistics.internal.engine.Meter;
import org.texturelab.statistics.internal.engine.Traits;
import org.texturelab.statistics.internal.engine.Traits.Aspect;
import org.texturelab.statistics.internal.engine.Traits.Input;
import org.texturelab.statistics.internal.engine.ValueAxis;
import org.texturelab.statistics.internal.engine.ValueRange;
import org.texturelab.statistics.internal.engine.WorkArea;

/**
 * A statistic of statistics (Saulnier, 2013, section 4.2): how much an envelope's modulation in
 * each octave varies from second to second. It is the standard deviation of the modulation's
 * amplitude over its RMS, so 0 is constant, and it nears 1 for a sound that comes and goes.
 */
public final class Variation extends Definition {
  /** A Hann segment of 1 s leaks its mean into bins 0 and 1, so the first octave begins at 2 Hz. */
  private static final int FIRST_BIN = 2;

  private static final int OCTAVES = 5;

  /** Rounds the cusp that the root has where nothing varies. */
  private static final double ROUNDING = 1e-4;

  public Variation() {
    super(new Traits("variation", Input.MOVEMENT, 0.2, -8, new ValueRange(0, 1), Aspect.ENVELOPES));
  }

  @Override
  public List<ValueAxis> row(ModelSettings settings) {
    return List.of(
        ValueAxis.of(
            "rate_hz",
            IntStream.range(0, OCTAVES)
                .mapToDouble(octave -> (FIRST_BIN << octave) * Math.sqrt(2))
                .toArray()));
  }

  @Override
  public Meter meter(WorkArea space) {
    double[] window = Windows.hann(space.grid.settings().envelopeRate() / 2 * 2);
    return Meter.ofParts(space.grid.bands(), band -> new Band(space, band, window));
  }

  private static final class Band implements Meter.Part {
    private final WorkArea space;
    private final int band;
    private final int size;
    private final LoopFrames segments;
    private final double[] weights;
    private final double[][] amplitudes;
    private final double[] means = new double[OCTAVES];
    private final double[] squares = new double[OCTAVES];
    private final double[] gradient;

    Band(WorkArea space, int band, double[] window) {
      this.space = space;
      this.band = band;
      size = window.length;
      segments = new LoopFrames(space.frames, window);
      int count = segments.count();
      weights = new double[count];
      // Under a taper, the segment that wraps round has its middle where the window is zero.
      Arrays.setAll(
          weights, i -> space.window[(int) ((i + 1L) * space.frames / count % space.frames)]);
      Vectors.scale(weights, 1 / Vectors.sum(weights));
      amplitudes = new double[OCTAVES][count];
      gradient = new double[space.frames];
    }

    /** The index in a segment's spectrum at which an octave begins. */
    private int edge(int octave) {
      return Math.min(size, 2 * (FIRST_BIN << octave));
    }

    @Override
    public void measure(double[] values) {
      Arrays.fill(means, 0);
      Arrays.fill(squares, 0);
      for (int i = 0; i < weights.length; i++) {
        double[] spectrum = segments.analyze(i, space.centred[band]);
        for (int octave = 0; octave < OCTAVES; octave++) {
          int from = edge(octave);
          double power =
              WorkArea.TINY + Vectors.dot(spectrum, from, spectrum, from, edge(octave + 1) - from);
          amplitudes[octave][i] = Math.sqrt(power);
          means[octave] += weights[i] * amplitudes[octave][i];
          squares[octave] += weights[i] * power;
        }
      }
      for (int octave = 0; octave < OCTAVES; octave++) {
        values[band * OCTAVES + octave] =
            Math.sqrt(ROUNDING + 1 - means[octave] * means[octave] / squares[octave]);
      }
    }

    @Override
    public void differentiate(double[] values, double[] derivatives) {
      for (int i = 0; i < weights.length; i++) {
        double[] spectrum = segments.frame(i);
        Arrays.fill(spectrum, 0, edge(0), 0);
        Arrays.fill(spectrum, edge(OCTAVES), spectrum.length, 0);
        for (int octave = 0; octave < OCTAVES; octave++) {
          int at = band * OCTAVES + octave;
          double ratio = means[octave] / squares[octave];
          double byPower =
              derivatives[at]
                  * weights[i]
                  * ratio
                  * (ratio - 1 / amplitudes[octave][i])
                  / (2 * values[at]);
          for (int j = edge(octave); j < edge(octave + 1); j++) {
            spectrum[j] *= byPower;
          }
        }
        segments.invert(i);
      }
      segments.overlapAdd(gradient);
      Vectors.addScaled(space.timeGradients[band], space.frames, gradient);
    }
  }
}
