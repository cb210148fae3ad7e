package org.texturelab.statistics.internal.further;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.Windows;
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
 * The autocorrelation of onset strength, at lags up to 2 s. Onset strength is the rise of each
 * smoothed envelope, summed over the bands. Modulation power cannot hold a beat: its filters are
 * broad, and blind to the phases of a beat's harmonics.
 */
public final class Rhythm extends Definition {
  private static final int LONGEST_SECONDS = 2;
  private static final double SMOOTHING_SECONDS = 0.02;

  /** Beyond this share of a recording, a lag has too little overlap to be measured. */
  private static final double USABLE = 0.6;

  private static final int LEAST_BEATS = 5;
  private static final double LEAST_STRENGTH_OF_FEW_BEATS = 0.8;

  public Rhythm() {
    super(
        new Traits(
            Keys.RHYTHM, Input.MOVEMENT, 0.12, -15, ValueRange.CORRELATION, Aspect.ENVELOPES));
  }

  /** Lags a second. */
  public static double lagRate(ModelSettings settings) {
    return (double) settings.sampleRate() / settings.hop();
  }

  /** The steady beat, if the rhythm was measured and has one. */
  public static Optional<Periodicity> beat(Measurements statistics) {
    return statistics.has(Keys.RHYTHM) && statistics.audible(new Rhythm())[0]
        ? Periodicity.find(statistics.get(Keys.RHYTHM), lagRate(statistics.settings()))
        : Optional.empty();
  }

  private static int lags(ModelSettings settings) {
    return LONGEST_SECONDS * settings.envelopeRate();
  }

  @Override
  public boolean isByBand() {
    return false;
  }

  @Override
  public List<ValueAxis> row(ModelSettings settings) {
    return List.of(
        ValueAxis.of(
            "lag_s",
            IntStream.range(0, lags(settings))
                .mapToDouble(lag -> lag / lagRate(settings))
                .toArray()));
  }

  @Override
  public IntPredicate imposed(ModelSettings settings, int band) {
    return lag -> lag >= Periodicity.SHORTEST_SECONDS * lagRate(settings);
  }

  /** Two beats are first brought to the tempo between them. */
  @Override
  public double[] blend(Measurements a, Measurements b, double amount) {
    double ratio = beat(a).flatMap(p -> beat(b).map(q -> p.seconds() / q.seconds())).orElse(1.0);
    return Vectors.between(
        faster(a, StrictMath.pow(ratio, amount)),
        faster(b, StrictMath.pow(ratio, amount - 1)),
        amount);
  }

  @Override
  public double[] faster(Measurements statistics, double factor) {
    double[] known = statistics.get(this);
    return resample(known, factor, known.length, lagRate(statistics.settings()));
  }

  /** Values at every step-th lag. Past the known lags a beat goes on, and anything else is 0. */
  private static double[] resample(double[] known, double step, int count, double rate) {
    double period = Periodicity.find(known, rate).map(beat -> beat.seconds() * rate).orElse(0.0);
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      double excess = i * step - (known.length - 1);
      if (excess <= 0) {
        values[i] = Vectors.at(known, i * step);
      } else if (period > 0) {
        values[i] = Vectors.at(known, i * step - Math.ceil(excess / period) * period);
      }
    }
    return values;
  }

  /** A block counts by how much its envelopes move. */
  @Override
  public double[] pool(Pool pool) {
    return pool.weighted(this, Pool.Part::movement);
  }

  @Override
  public Meter meter(WorkArea space) {
    return new OnsetMeter(space);
  }

  private static final class OnsetMeter implements Meter {
    private final WorkArea space;
    private final int frames;

    /** A Hann window's differences: smoothing and differentiating in one. */
    private final double[] taps;

    private final double[][] rises;

    /** The spectrum of the centred onset strength; after {@link #gather}, its gradient in time. */
    private final double[] strength;

    private final double[] work;
    private double variance;

    OnsetMeter(WorkArea space) {
      this.space = space;
      frames = space.frames;
      double[] hann =
          Windows.hann((int) Math.round(SMOOTHING_SECONDS * space.grid.settings().envelopeRate()));
      taps = new double[hann.length];
      Arrays.setAll(taps, i -> hann[i] - hann[(i + 1) % hann.length]);
      rises = space.perBand(band -> frames);
      strength = new double[frames + 2];
      work = new double[frames + 2];
    }

    @Override
    public void prepare(int band) {
      double[] envelope = space.centred[band];
      double[] rise = rises[band];
      Arrays.fill(rise, 0);
      for (int i = 0; i < taps.length; i++) {
        addShifted(rise, taps[i], envelope, i);
      }
    }

    /** sum[t] += factor · x[t + shift], round the loop. */
    private void addShifted(double[] sum, double factor, double[] x, int shift) {
      int offset = Math.floorMod(shift, frames);
      for (int t = 0; t < frames - offset; t++) {
        sum[t] += factor * x[t + offset];
      }
      for (int t = frames - offset; t < frames; t++) {
        sum[t] += factor * x[t + offset - frames];
      }
    }

    @Override
    public void measure(int band, double[] values) {
      if (band != rises.length - 1) {
        return; // the band that is taken first does it for all
      }
      Arrays.fill(strength, 0);
      for (double[] rise : rises) {
        for (int t = 0; t < frames; t++) {
          strength[t] += 0.5 * (rise[t] + Math.abs(rise[t]));
        }
      }
      if (space.uniform) {
        measureLoop(values);
      } else {
        measureRecording(values);
      }
    }

    private void measureLoop(double[] values) {
      space.precision.realForward(strength, frames);
      strength[0] = 0;
      for (int i = 0; i < work.length; i += 2) {
        work[i] = strength[i] * strength[i] + strength[i + 1] * strength[i + 1];
        work[i + 1] = 0;
      }
      space.precision.realBackward(work, frames);
      variance = work[0] / frames / frames + WorkArea.TINY;
      Arrays.setAll(values, lag -> work[lag % frames] / frames / frames / variance);
    }

    /** A recording's ends do not meet, so each lag is a correlation over its own overlap. */
    private void measureRecording(double[] values) {
      int length = Math.max(1, frames - taps.length);
      double[] onsets = Vectors.centre(Arrays.copyOf(strength, length));
      double[] known = new double[(int) Math.min(values.length, USABLE * length + 1)];
      double mean = Vectors.dot(onsets, onsets) / length;
      for (int lag = 0; lag < known.length; lag++) {
        int overlap = length - lag;
        double powers =
            Vectors.dot(onsets, 0, onsets, 0, overlap)
                * Vectors.dot(onsets, lag, onsets, lag, overlap);
        // Two stretches that hold no onset are alike, and no beat.
        double scale = Math.max(Math.sqrt(powers), mean * overlap / 2);
        known[lag] = Vectors.dot(onsets, 0, onsets, lag, overlap) / (scale + WorkArea.TINY);
      }
      // In a short recording, a few events fall evenly by chance. Only an exact beat is believed.
      Periodicity.find(known, space.grid.frameRate())
          .filter(
              beat ->
                  beat.strength() < LEAST_STRENGTH_OF_FEW_BEATS
                      && space.grid.seconds() < LEAST_BEATS * beat.seconds())
          .ifPresent(
              beat ->
                  Arrays.fill(
                      known, (int) (beat.seconds() * space.grid.frameRate() / 2), known.length, 0));
      System.arraycopy(
          resample(known, 1, values.length, space.grid.frameRate()), 0, values, 0, values.length);
    }

    @Override
    public void gather(double[] values, double[] derivatives) {
      Arrays.fill(work, 0);
      for (int lag = 0; lag < derivatives.length; lag++) {
        work[lag % frames] += derivatives[lag];
      }
      space.precision.realForward(work, frames);
      double throughVariance = Vectors.dot(values, derivatives);
      for (int i = 0; i < strength.length; i++) {
        strength[i] *= 2 * (work[i - i % 2] - throughVariance) / variance / frames;
      }
      space.precision.realBackward(strength, frames);
    }

    @Override
    public void differentiate(int band, double[] values, double[] derivatives) {
      double[] rise = rises[band];
      for (int t = 0; t < frames; t++) {
        rise[t] = rise[t] > 0 ? strength[t] : 0;
      }
      for (int i = 0; i < taps.length; i++) {
        addShifted(space.timeGradients[band], taps[i], rise, -i);
      }
    }
  }
}
