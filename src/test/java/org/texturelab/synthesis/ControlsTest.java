package org.texturelab.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.texturelab.cochlea.Decomposition;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.cochlea.Spacing;
import org.texturelab.cochlea.Weighting;
import org.texturelab.dsp.Vectors;
import org.texturelab.examples.Examples;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.ArModel;
import org.texturelab.spectrum.ResidualModel;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;
import org.texturelab.testing.OnlyInAFullBuild;
import org.texturelab.testing.Outside;
import org.texturelab.testing.RecordingHost;
import org.texturelab.testing.Signals;
import org.texturelab.texture.Texture;

@OnlyInAFullBuild
class ControlsTest {
  private static final SynthesisOptions BRIEF = SynthesisOptions.seconds(2).maxEvaluations(12);
  private static final ModelSettings STANDARD = ModelSettings.standard();
  private static final Sound CLAPS = Examples.applause(3, 1);
  private static final Texture APPLAUSE = Texture.of(CLAPS);

  private static Statistics measured(Texture texture, SynthesisOptions options) {
    return Statistics.of(
        texture.synthesize(options).sound(), STANDARD.withWindow(Weighting.UNIFORM));
  }

  private static double farCorrelation(Statistics statistics) {
    double[] c = statistics.values(Statistic.C);
    return IntStream.range(0, c.length)
        .filter(i -> Math.abs(i / 32 - i % 32) >= 3)
        .mapToDouble(i -> Math.abs(c[i]))
        .average()
        .orElseThrow();
  }

  private static double spectrumGap(Sound source, Sound synthesis) {
    return Spectrum.welch(source, 0.1).errorOf(Spectrum.welch(synthesis, 0.1));
  }

  @Test
  void withoutCorrelationsApplauseLosesAtLeastHalfOfThem() {
    Texture applause = Texture.of(Sound.load(Outside.texture("applause")));
    Statistics ablated =
        measured(applause, SynthesisOptions.seconds(5).without(Statistic.C, Statistic.C1));
    assertThat(farCorrelation(ablated)).isLessThan(farCorrelation(applause.statistics()) / 2);
    assertThat(applause.statistics().snr(Statistic.KURTOSIS, ablated)).isGreaterThan(29);
  }

  @ParameterizedTest
  @EnumSource(SynthesisMethod.class)
  void everyMethodTakesASubsetOfClassesAndKeepsSnapshots(SynthesisMethod method) {
    Texture texture = Texture.of(CLAPS, method.settings());
    Synthesis result =
        texture.synthesize(
            BRIEF.method(method).only(Statistic.POWER, Statistic.VARIANCE).snapshots());
    assertThat(result.convergence().snrs()).containsOnlyKeys(Statistic.POWER, Statistic.VARIANCE);
    Statistics noise = Statistics.ofPinkNoise(method.settings());
    assertThat(result.convergence().worst())
        .isGreaterThan(texture.statistics().snr(Statistic.VARIANCE, noise) + 3);
    List<Sound> snapshots = result.snapshots();
    assertThat(snapshots.get(0).name()).isEqualTo("start");
    assertThat(snapshots.get(0)).isNotEqualTo(result.sound());
    assertThat(snapshots.get(snapshots.size() - 1)).isEqualTo(result.sound());
  }

  @ParameterizedTest
  @EnumSource(
      value = Statistic.class,
      mode = EnumSource.Mode.EXCLUDE,
      names = {"COHERENCE", "BALANCE", "CHANNEL_CORRELATION"})
  void anyClassCanBeImposedAlone(Statistic statistic) {
    var report = APPLAUSE.synthesize(BRIEF.only(statistic)).convergence();
    assertThat(report.snrs()).containsOnlyKeys(statistic);
    assertThat(report.worst())
        .isGreaterThan(APPLAUSE.statistics().snr(statistic, Statistics.ofPinkNoise(STANDARD)) + 2);
  }

  @Test
  void powerThatIsLeftOutDoesNotComeBack() {
    Statistics free = measured(APPLAUSE, BRIEF.without(Statistic.POWER, Statistic.MEAN));
    assertThat(APPLAUSE.statistics().snr(Statistic.POWER, free)).isLessThan(10);
    assertThatThrownBy(() -> APPLAUSE.synthesize(BRIEF.only(Statistic.C).without(Statistic.C)))
        .hasMessageContaining("Nothing is left");
  }

  @Test
  void aLowerTargetEndsSoonerAndTheLimitHolds() {
    assertThat(APPLAUSE.synthesize(BRIEF.targetSnr(10)).convergence().evaluations()).isEqualTo(1);
    assertThat(APPLAUSE.synthesize(BRIEF.targetSnr(60)).convergence().evaluations()).isEqualTo(12);
  }

  @Test
  void aStartingSoundKeepsItsEvents() {
    Sound result =
        APPLAUSE
            .synthesize(SynthesisOptions.seconds(3).maxEvaluations(5).startingFrom(CLAPS))
            .sound();
    assertThat(Signals.snr(CLAPS.samples(), result.samples())).isGreaterThan(6);
  }

  @Test
  void eachRicherResidualComesNearerToATone() {
    Sound string = Examples.bowedString(3, 1);
    Sound residual = Decomposition.of(string).residual();
    Texture texture = Texture.of(string);
    double[] gaps =
        Stream.of(Spectrum.welch(residual), ArModel.fit(residual, 100), ResidualModel.pink())
            .mapToDouble(
                model ->
                    spectrumGap(
                        string,
                        texture
                            .withResidual(model)
                            .synthesize(BRIEF.only(Statistic.POWER))
                            .sound()))
            .toArray();
    assertThat(gaps).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void moreBandsHoldMoreOfTheSpectrum() {
    Sound string = Examples.bowedString(2, 1);
    double[] gaps =
        IntStream.of(120, 30, 7)
            .mapToObj(
                bands ->
                    Texture.of(string, STANDARD.withBands(bands))
                        .withResidual(ResidualModel.pink()))
            .mapToDouble(
                texture ->
                    spectrumGap(string, texture.synthesize(BRIEF.only(Statistic.POWER)).sound()))
            .toArray();
    assertThat(gaps).isSorted().doesNotHaveDuplicates();
  }

  static List<ModelSettings> variants() {
    return List.of(
        STANDARD.withCompression(1),
        STANDARD.withBands(7),
        STANDARD.withOvercompleteness(4),
        STANDARD.withCochlearSpacing(Spacing.LINEAR),
        STANDARD.withModulationSpacing(Spacing.LINEAR));
  }

  /** The 2011 paper's argument: a sound that fits another model fits the ear's less well. */
  @ParameterizedTest
  @MethodSource("variants")
  void aVariantConvergesOnItsOwnStatisticsAndNotOnTheStandardOnes(ModelSettings settings) {
    Synthesis result = Texture.of(CLAPS, settings).synthesize(BRIEF.maxEvaluations(50));
    Statistics standard = Statistics.of(result.sound(), STANDARD.withWindow(Weighting.UNIFORM));
    double worst =
        Statistic.ofThePapers().stream()
            .mapToDouble(s -> APPLAUSE.statistics().snr(s, standard))
            .min()
            .orElseThrow();
    assertThat(result.convergence().converged()).isTrue();
    if (settings.overcompleteness() == 1) {
      assertThat(worst).isLessThan(result.convergence().worst() - 3);
    } else {
      assertThat(worst).as("its filters include the standard ones").isGreaterThan(15);
    }
  }

  @Test
  void histogramMatchingFitsTheQuantilesThatMomentsLeaveOpen() {
    var moments =
        BRIEF
            .maxEvaluations(30)
            .targetSnr(60)
            .only(Statistic.POWER, Statistic.MEAN, Statistic.VARIANCE);
    double loose = APPLAUSE.statistics().snr(Statistic.HISTOGRAM, measured(APPLAUSE, moments));
    double tight =
        APPLAUSE
            .statistics()
            .snr(Statistic.HISTOGRAM, measured(APPLAUSE, moments.including(Statistic.HISTOGRAM)));
    assertThat(tight).isGreaterThan(loose + 6);
  }

  @Test
  void noiseMarginalsTakeTheSparsityAway() {
    double[] sparse = APPLAUSE.statistics().values(Statistic.VARIANCE);
    double[] flattened = measured(APPLAUSE.withNoiseMarginals(), BRIEF).values(Statistic.VARIANCE);
    assertThat(Vectors.mean(flattened)).isLessThan(0.6 * Vectors.mean(sparse));
  }

  @Test
  void aFullBandModelKeepsTheTrebleThatTheDefaultSaysItDrops() {
    Sound hiss = Signals.noise(1, 48_000, 1);
    try (var host = new RecordingHost()) {
      Sound full =
          Texture.of(hiss, STANDARD.withSampleRate(48_000))
              .synthesize(SynthesisOptions.seconds(1).maxEvaluations(10))
              .sound();
      Texture.of(Signals.sine(440, 0.5, 1, 48_000));
      assertThat(host.notes).isEmpty();
      assertThat(Spectrum.welch(full, 0.005).densityAt(18_000))
          .isCloseTo(0.01 / 24_000, withinPercentage(30));
      Texture.of(hiss);
      assertThat(host.notes).singleElement().asString().contains("above 10 kHz", "withSampleRate");
    }
  }

  @Test
  void twoSynthesesAtOnceDoNotDisturbEachOther() {
    Sound alone = APPLAUSE.synthesize(BRIEF).sound();
    var other = CompletableFuture.supplyAsync(() -> APPLAUSE.synthesize(BRIEF).sound());
    assertThat(APPLAUSE.synthesize(BRIEF).sound()).isEqualTo(alone);
    assertThat(other.join()).isEqualTo(alone);
  }

  @Test
  void convergenceIsJudgedAgainstTheTarget() {
    var missed = APPLAUSE.synthesize(BRIEF.targetSnr(60)).convergence();
    assertThat(missed.mean()).isBetween(20.0, 50.0);
    assertThat(missed.converged()).isFalse();
    assertThat(missed.toString()).contains("short of 50");
    var reached =
        APPLAUSE
            .synthesize(
                BRIEF
                    .targetSnr(1)
                    .method(SynthesisMethod.MCDERMOTT_SIMONCELLI)
                    .only(Statistic.C1, Statistic.C2))
            .convergence();
    assertThat(reached.mean()).isBetween(1.0, 20.0);
    assertThat(reached.converged()).isTrue();
  }

  /** A steady tone makes the line search backtrack. */
  @Test
  void aLineSearchNeverPassesTheLimitOnEvaluations() {
    Texture tone = Texture.of(Signals.sine(500, 0.2, 1, 20_000));
    for (int limit = 1; limit <= 6; limit++) {
      assertThat(
              tone.synthesize(SynthesisOptions.seconds(0.5).maxEvaluations(limit))
                  .convergence()
                  .evaluations())
          .isLessThanOrEqualTo(limit);
    }
  }
}
