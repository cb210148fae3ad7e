package org.texturelab.statistics.internal.custom;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.texturelab.cochlea.CochlearBank;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Ranks;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Numbers;
import org.texturelab.statistics.internal.engine.Meter;
import org.texturelab.statistics.internal.engine.ValueAxis;
import org.texturelab.statistics.internal.engine.ValueRange;
import org.texturelab.statistics.internal.engine.WorkArea;

/** A user's function of all the envelopes, with the gradient that they wrote for it. */
public final class OfAllEnvelopes extends CustomDefinition {
  private static final int MOST_VALUES = 100_000;

  /** The check is made on this many seconds of random envelopes, along a few random directions. */
  private static final int CHECKED_SECONDS = 2;

  private static final int DIRECTIONS = 4;
  private static final double STEP = 1e-7;

  /** A kink that lies within a step of the point spoils a difference by less than this share. */
  private static final double TOLERANCE = 0.01;

  private final Function<double[][], double[]> values;
  private final BiFunction<double[][], double[], double[][]> gradient;

  /** The number of values under each model whose check has passed. */
  private final Map<ModelSettings, Integer> counts = new ConcurrentHashMap<>();

  /** A statistic from its values, and from the gradient of their weighted sum. */
  public OfAllEnvelopes(
      String name,
      Function<double[][], double[]> values,
      BiFunction<double[][], double[], double[][]> gradient) {
    super(name);
    this.values = values;
    this.gradient = gradient;
  }

  @Override
  public boolean isByBand() {
    return false;
  }

  /** As many values as there are bands are taken to be the bands'. */
  @Override
  public List<ValueAxis> row(ModelSettings settings) {
    if (!counts.containsKey(settings)) {
      counts.put(settings, check(settings));
    }
    int count = Objects.requireNonNull(counts.get(settings));
    return List.of(
        count == CochlearBank.of(settings).size()
            ? ValueAxis.bands("band_hz", settings)
            : ValueAxis.of("index", IntStream.range(0, count).asDoubleStream().toArray()));
  }

  /** Holds the gradient against central differences, and returns the number of values. */
  private int check(ModelSettings settings) {
    var random = new SeededRandom(0, "gradient check");
    double[][] point =
        new double[CochlearBank.of(settings).size()][CHECKED_SECONDS * settings.envelopeRate()];
    for (double[] row : point) {
      Arrays.setAll(row, t -> 0.1 * StrictMath.exp(0.3 * random.gaussian()));
    }
    int count = values(point, -1).length;
    double[] weights = random.gaussians(count);
    double[] claimed = Vectors.join(gradient(point, weights));
    double[] slopes = new double[DIRECTIONS];
    double[] differences = new double[DIRECTIONS];
    for (int i = 0; i < DIRECTIONS; i++) {
      double[] direction = random.gaussians(claimed.length);
      slopes[i] = Vectors.dot(claimed, direction);
      double above = Vectors.dot(weights, values(moved(point, STEP, direction), count));
      double below = Vectors.dot(weights, values(moved(point, -STEP, direction), count));
      differences[i] = (above - below) / (2 * STEP);
    }
    double[] errors = slopes.clone();
    Vectors.addScaled(errors, -1, differences);
    if (Vectors.rms(errors) > TOLERANCE * Vectors.rms(differences)) {
      int worst = Ranks.ascending(Arrays.stream(errors).map(e -> -Math.abs(e)).toArray())[0];
      throw fault(
          "has a wrong gradient. Along a random direction it gives a slope of "
              + Numbers.significant(slopes[worst], 4)
              + ", but finite differences of its values give "
              + Numbers.significant(differences[worst], 4)
              + ". At [band][frame] it must hold the sum over i of weights[i] times the derivative of value i by envelopes[band][frame].");
    }
    return count;
  }

  private static double[][] moved(double[][] point, double step, double[] direction) {
    double[][] moved = Vectors.copy(point);
    for (int i = 0; i < direction.length; i++) {
      moved[i / point[0].length][i % point[0].length] += step * direction[i];
    }
    return moved;
  }

  /** The user's values, of which there must be this many, or any number if it is negative. */
  private double[] values(double[][] envelopes, int count) {
    double[] found = call(() -> values.apply(Vectors.copy(envelopes)));
    if (found.length == 0 || found.length > MOST_VALUES || (count >= 0 && found.length != count)) {
      throw fault(
          "gave "
              + found.length
              + " values"
              + (count < 0 ? "" : " after giving " + count)
              + ". It must give the same number for a sound of any length, from 1 to "
              + MOST_VALUES
              + ".");
    }
    return finite(found, "a value").clone();
  }

  private double[][] gradient(double[][] envelopes, double[] weights) {
    double[][] found = call(() -> gradient.apply(Vectors.copy(envelopes), weights.clone()));
    if (found.length != envelopes.length
        || Arrays.stream(found).anyMatch(row -> row == null || row.length != envelopes[0].length)) {
      throw fault(
          "needs a gradient of the envelopes' shape: "
              + envelopes.length
              + " bands of "
              + envelopes[0].length
              + " frames.");
    }
    Arrays.stream(found).forEach(row -> finite(row, "a gradient"));
    return found;
  }

  private <T> T call(Supplier<T> usersCode) {
    try {
      return Objects.requireNonNull(usersCode.get(), "it returned null");
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      throw failure(e, "");
    }
  }

  private double[] finite(double[] numbers, String what) {
    for (double number : numbers) {
      if (!(Math.abs(number) <= ValueRange.ANY.greatest())) {
        throw fault(
            "gave "
                + what
                + " of "
                + number
                + ". It must give numbers within ±1e12, also where an envelope dips below 0 beside silence.");
      }
    }
    return numbers;
  }

  @Override
  public Meter meter(WorkArea space) {
    int count = count(space.grid.settings());
    double[][] envelopes = space.perBand(band -> space.frames);
    return new Meter() {
      private double[][] slopes = envelopes;

      @Override
      public void prepare(int band) {
        Arrays.setAll(envelopes[band], t -> space.means[band] + space.centred[band][t]);
      }

      @Override
      public void measure(int band, double[] into) {
        if (band == envelopes.length - 1) { // the band that is taken first does it for all
          System.arraycopy(values(envelopes, count), 0, into, 0, count);
        }
      }

      @Override
      public void gather(double[] measured, double[] derivatives) {
        slopes = gradient(envelopes, derivatives);
      }

      @Override
      public void differentiate(int band, double[] measured, double[] derivatives) {
        Vectors.addScaled(space.timeGradients[band], space.frames, slopes[band]);
      }
    };
  }
}
