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
import org.texturelab.synthesis.SynthesisOptions;

/** Rates between two others, measured on the synthesized sound. */
class RateTest {
  private static final Map<Double, Texture> BURSTS = new HashMap<>();

  private static Texture bursts(double rate) {
    return BURSTS.computeIfAbsent(rate, key -> Texture.of(Examples.periodicBursts(key)));
  }

  private static double peak(Texture texture) {
    Sound sound = texture.synthesize(SynthesisOptions.seconds(3).maxEvaluations(40)).sound();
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
  void theLinearBlendMissesTheRateBetween() {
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
