package org.texturelab.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texturelab.cochlea.EnvelopeSpectrum;
import org.texturelab.examples.Examples;
import org.texturelab.sound.Sound;
import org.texturelab.statistics.Statistic;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.testing.OnlyInAFullBuild;
import org.texturelab.testing.Signals;

/** Rates between two others, measured on the synthesized sound. */
@OnlyInAFullBuild
class RateTest {
  private static final Map<Double, Texture> BURSTS = new HashMap<>();

  private static final SynthesisOptions BRIEF = SynthesisOptions.seconds(3).maxEvaluations(20);

  private static Texture bursts(double rate) {
    return BURSTS.computeIfAbsent(rate, key -> Texture.of(Examples.periodicBursts(key)));
  }

  private static double peak(Texture texture) {
    Sound sound = texture.synthesize(BRIEF).sound();
    return EnvelopeSpectrum.of(sound).peak();
  }

  /** 20% is a regression bound. It excludes both ends, which lie at least 29% away. */
  @ParameterizedTest
  @CsvSource({"4, 16", "3, 9", "20, 10"})
  void halfwayBetweenTwoRatesIsTheirGeometricMean(double one, double other) {
    assertThat(peak(bursts(one).interpolate(bursts(other), 0.5)))
        .isCloseTo(Math.sqrt(one * other), withinPercentage(20));
  }

  @Test
  void theBurstsInBetweenAreEven() {
    double[] times =
        Signals.burstTimes(bursts(4).interpolate(bursts(16), 0.5).synthesize(BRIEF).sound());
    assertThat(times).hasSize(24);
    for (int i = 1; i < times.length; i++) {
      assertThat(times[i] - times[i - 1]).isCloseTo(0.125, withinPercentage(15));
    }
  }

  @Test
  void aMorphSpeedsUpFromBurstToBurst() {
    double[] times =
        Signals.burstTimes(bursts(4).morph(bursts(16), BRIEF.lasting(2).maxEvaluations(3)));
    assertThat(times[1] - times[0]).isGreaterThan(0.18);
    assertThat(times[times.length - 2] - times[times.length - 3]).isLessThan(0.08);
    // Over three bursts, since the loudest moment of one varies.
    for (int i = 6; i < times.length - 1; i++) {
      assertThat(times[i] - times[i - 3]).isLessThan(times[i - 3] - times[i - 6]);
    }
  }

  @Test
  void theLinearBlendMissesTheRateBetween() {
    assertThat(bursts(4).interpolate(bursts(16), 0.5, Interpolation.LINEAR).statistics().relevant())
        .isEqualTo(Statistic.ofThePapers());
    assertThat(peak(bursts(4).interpolate(bursts(16), 0.5, Interpolation.LINEAR)))
        .isNotCloseTo(8, withinPercentage(20));
  }

  /** The expected values are known in advance; the tolerances are regression bounds. */
  @Test
  void aHelicopterMadeFasterBeatsFaster() {
    Sound helicopter = Examples.helicopter();
    assertThat(EnvelopeSpectrum.of(helicopter).peak()).isEqualTo(10);
    assertThat(peak(Texture.of(helicopter).faster(1.5))).isCloseTo(15, withinPercentage(10));
  }
}
