package org.texturelab.synthesis;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Vectors;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;
import org.texturelab.statistics.internal.engine.Measurements;
import org.texturelab.statistics.internal.stereo.Balance;

/**
 * What a stereo target holds besides its left channel.
 *
 * @param right the right channel
 * @param between the coherence of the channels, and the correlation of their envelopes. Their
 *     balance follows from each one's level and subband powers
 * @hidden internal
 */
public record Stereo(Target right, Statistics between) {

  /** A silent channel is held as the other one, at this share of its amplitude. */
  public static final double SILENCE = 1e-10;

  /** The classes that {@link #between} holds. */
  private static final List<Statistic> HELD =
      List.of(Statistic.COHERENCE, Statistic.CHANNEL_CORRELATION);

  /** Channels count as one signal when they differ by less than this share of their power. */
  private static final double SAME = 1e-5;

  /** Beside a left channel, with each class between them as a function gives it. */
  public static Stereo of(Target right, Function<Statistic, double[]> between) {
    var values = new EnumMap<Statistic, double[]>(Statistic.class);
    HELD.forEach(each -> values.put(each, between.apply(each)));
    var statistics = Statistics.ofValues(right.statistics().settings(), values);
    Measurements own = statistics.measurements();
    own.definitions().forEach(each -> each.constrain(own.get(each), own));
    return new Stereo(right, statistics);
  }

  /**
   * Whether a channel of this RMS holds no more than the rounding errors of a sound of that one.
   */
  public static boolean isSilent(double rms, double whole) {
    return rms <= 10 * SILENCE * whole;
  }

  /** How many dB louder a left channel is. */
  double decibelsBelow(Target left) {
    return Decibels.ofAmplitude(left.level() / right.level());
  }

  /** All the classes between a left channel and this one. */
  Measurements with(Target left) {
    double[] balance =
        Balance.of(
            left.statistics().values(Statistic.POWER),
            right.statistics().values(Statistic.POWER),
            decibelsBelow(left));
    return new Measurements(
        between.settings(),
        Arrays.stream(Statistic.values())
            .filter(Statistic::isBetweenChannels)
            .map(Statistic::definition)
            .toList(),
        each -> each instanceof Balance ? balance : between.measurements().get(each));
  }

  /** 1 if the right channel is the left one at any gain, −1 if it is that inverted, and else 0. */
  int signAsCopyOf(Target left) {
    double[] ours = right.statistics().values(Statistic.POWER);
    double[] gaps = left.statistics().values(Statistic.POWER);
    Vectors.addScaled(gaps, -1, ours);
    if (Vectors.dot(gaps, gaps) > SAME * Vectors.dot(ours, ours)) {
      return 0;
    }
    // An empty range counts as equal in both channels, so each frequency weighs as its power does.
    double[] coherence = between.values(Statistic.COHERENCE);
    Spectrum spectrum =
        left.fineSpectrum()
            .orElseGet(() -> left.residual().spectrum(between.settings().sampleRate()));
    double[] hertz = between.dimensions(Statistic.COHERENCE).get(0).toArray();
    double[] weights = Arrays.stream(hertz).map(spectrum::densityAt).toArray();
    double mean =
        Vectors.dot(
                weights,
                IntStream.range(0, hertz.length).mapToDouble(k -> coherence[2 * k]).toArray())
            / Vectors.sum(weights);
    double[] envelopes = between.values(Statistic.CHANNEL_CORRELATION);
    return Math.min(Math.abs(mean), Vectors.mean(envelopes)) > 1 - SAME
        ? (int) Math.signum(mean)
        : 0;
  }
}
