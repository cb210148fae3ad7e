package org.texturelab.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.texturelab.cochlea.EnvelopeKind;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.cochlea.Weighting;
import org.texturelab.sound.Sound;
import org.texturelab.testing.Judge;
import org.texturelab.testing.Outside;
import org.texturelab.testing.Signals;

class StatisticsTest {
  static Stream<Arguments> recordings() {
    return Outside.TEXTURES.stream()
        .flatMap(name -> Stream.of(EnvelopeKind.values()).map(kind -> Arguments.of(name, kind)));
  }

  /** 60 dB is the cap on a class's SNR, so a smaller difference shows in no report. */
  @ParameterizedTest
  @MethodSource("recordings")
  void everyClassAgreesWithTheJudgeTo60Decibels(String name, EnvelopeKind kind) {
    Path file = Outside.texture(name);
    JsonObject expected = Judge.stats(file, "--envelope", kind.name().toLowerCase(Locale.ROOT));
    var measured = Statistics.of(Sound.load(file), ModelSettings.standard().withEnvelope(kind));
    for (Statistic statistic : Statistic.ofThePapers()) {
      double snr =
          Signals.snr(Judge.flatten(expected.get(statistic.key())), measured.values(statistic));
      assertThat(snr).as(statistic.label()).isGreaterThan(60);
    }
  }

  @Test
  void theUniformWindowAgreesWithTheJudgeToo() {
    Path file = Outside.texture("guitar");
    JsonObject expected = Judge.stats(file, "--envelope", "frame", "--window", "uniform");
    var measured = Statistics.of(Sound.load(file), ModelSettings.kimSmith());
    for (Statistic statistic : Statistic.ofThePapers()) {
      assertThat(
              Signals.snr(Judge.flatten(expected.get(statistic.key())), measured.values(statistic)))
          .isGreaterThan(60);
    }
  }

  @Test
  void theImposedValuesAreThePapers1515() {
    var statistics = Statistics.of(Signals.noise(1, 20_000, 1));
    ToDoubleFunction<Statistic> count =
        statistic -> {
          boolean[] imposed = statistics.imposed(statistic);
          return (double) IntStream.range(0, imposed.length).filter(i -> imposed[i]).count();
        };
    // Pairs of bands stand on both sides of the diagonal, and a complex value is two numbers.
    double halved = Stream.of(Statistic.C, Statistic.C1, Statistic.C2).mapToDouble(count).sum() / 2;
    double whole =
        Stream.of(
                Statistic.MEAN,
                Statistic.VARIANCE,
                Statistic.SKEW,
                Statistic.KURTOSIS,
                Statistic.MODULATION)
            .mapToDouble(count)
            .sum();
    assertThat(halved + whole).isEqualTo(1515);
  }

  /** The expected values are known in advance; the tolerances are regression bounds. */
  @Test
  void whiteNoiseEnvelopeIsRayleigh() {
    var settings = ModelSettings.standard().withCompression(1);
    var statistics = Statistics.of(Signals.noise(20, 20_000, 1), settings);
    int band = 8; // narrow enough to lose nothing when its envelope is downsampled
    double power = statistics.values(Statistic.POWER)[band];
    assertThat(statistics.values(Statistic.MEAN)[band])
        .isCloseTo(Math.sqrt(power * Math.PI / 2), withinPercentage(2));
    assertThat(statistics.values(Statistic.VARIANCE)[band])
        .isCloseTo(4 / Math.PI - 1, within(0.02));
    assertThat(statistics.values(Statistic.SKEW)[band]).isCloseTo(0.631, within(0.12));
    assertThat(statistics.byBand(Statistic.HISTOGRAM)[band][64])
        .isCloseTo(Math.sqrt(2 * power * StrictMath.log(2)), withinPercentage(3));
  }

  @Test
  void anOffsetAndALevelChangeNothing() {
    Sound noise = Signals.noise(1, 44_100, 1);
    Sound shifted =
        Sound.of(Arrays.stream(noise.samples()).map(x -> x / 50 + 0.4).toArray(), 44_100);
    var plain = Statistics.of(noise);
    var changed = Statistics.of(shifted);
    assertThat(plain.classes()).allMatch(statistic -> plain.snr(statistic, changed) == 60);
  }

  @Test
  void anSnrNeedsTheSameSettingsButForTheWindow() {
    Sound noise = Signals.noise(1, 20_000, 1);
    var standard = ModelSettings.standard();
    Statistics plain = Statistics.of(noise);
    assertThatThrownBy(
            () -> plain.snr(Statistic.MEAN, Statistics.of(noise, standard.withCompression(0.5))))
        .hasMessageContaining("compression 0.3 against 0.5");
    assertThat(
            plain.snr(
                Statistic.POWER, Statistics.of(noise, standard.withWindow(Weighting.UNIFORM))))
        .isEqualTo(60);
  }
}
