package org.texturelab.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texturelab.dsp.Vectors;
import org.texturelab.examples.Examples;
import org.texturelab.sound.Sound;
import org.texturelab.testing.Calls;
import org.texturelab.testing.Signals;

/** What the classes for lines, pitch and decay measure, on sounds whose answers are known. */
class FurtherClassesTest {

  private static Sound reversed(Sound sound) {
    double[] samples = sound.samples();
    double[] backwards = new double[samples.length];
    Arrays.setAll(backwards, t -> samples[samples.length - 1 - t]);
    return Sound.of(backwards, sound.sampleRate());
  }

  /** The sum of a class's values at some positions along one of its dimensions. */
  private static double sum(
      Statistics statistics, Statistic statistic, String dimension, DoublePredicate at) {
    double[] values = statistics.values(statistic);
    int stride = values.length;
    for (Dimension each : statistics.dimensions(statistic)) {
      stride /= each.size();
      if (each.name().equals(dimension)) {
        int step = stride;
        return IntStream.range(0, values.length)
            .filter(i -> at.test(each.positions().get(i / step % each.size())))
            .mapToDouble(i -> values[i])
            .sum();
      }
    }
    throw new AssertionError("no dimension " + dimension);
  }

  private static double risingOverFalling(Sound sound) {
    Statistics statistics = Statistics.of(sound);
    return sum(statistics, Statistic.SPECTROTEMPORAL, "cycles_per_window", rate -> rate < 0)
        / sum(statistics, Statistic.SPECTROTEMPORAL, "cycles_per_window", rate -> rate > 0);
  }

  @Test
  void aRisingGlideLiesAtTheNegativeRatesAndPlayingItBackwardsMirrorsThat() {
    Sound rising = Calls.of(3, 10, 0.15, 1500, 1, 1);
    assertThat(risingOverFalling(rising)).isGreaterThan(1.1);
    assertThat(risingOverFalling(rising) * risingOverFalling(reversed(rising)))
        .isCloseTo(1, within(0.02));
  }

  @Test
  void harmonicsRaiseThePositivePartOfThePitchAndNoiseDoesNot() {
    ToDoubleFunction<Sound> ratio =
        sound -> {
          Statistics statistics = Statistics.of(sound);
          return sum(statistics, Statistic.PITCH, "sign", sign -> sign > 0)
              / sum(statistics, Statistic.PITCH, "sign", sign -> sign < 0);
        };
    assertThat(ratio.applyAsDouble(Calls.of(3, 6, 0.4, 200, 0.2, 15))).isGreaterThan(1.2);
    assertThat(ratio.applyAsDouble(Signals.noise(3, 20_000, 1))).isCloseTo(1, within(0.06));
  }

  @Test
  void aDecayIsPositiveAndASwellIsItsOpposite() {
    Sound hall = Examples.hall(4, 1).resample(20_000);
    double decay = Vectors.mean(Statistics.of(hall).values(Statistic.ASYMMETRY));
    assertThat(decay).isGreaterThan(0.3);
    assertThat(Vectors.mean(Statistics.of(reversed(hall)).values(Statistic.ASYMMETRY)))
        .isCloseTo(-decay, within(0.03));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void neitherNoiseNorUnevenCallsNeedTheRhythm(int seed) {
    assertThat(Statistics.of(Examples.pinkNoise(2 * seed, seed)).relevant())
        .containsAll(Statistic.ofThePapers())
        .doesNotContain(Statistic.RHYTHM);
    assertThat(Statistics.of(Calls.of(2 * seed, 4 * seed, 0.2, 900, -0.5, 4)).relevant())
        .contains(Statistic.TYPICAL_SPECTRUM, Statistic.SPECTROTEMPORAL)
        .doesNotContain(Statistic.RHYTHM);
  }
}
