package org.texturelab.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.texturelab.statistics.Statistic.ASYMMETRY;
import static org.texturelab.statistics.Statistic.C;
import static org.texturelab.statistics.Statistic.COHERENCE;
import static org.texturelab.statistics.Statistic.CRACKLE;
import static org.texturelab.statistics.Statistic.MEAN;
import static org.texturelab.statistics.Statistic.POWER;
import static org.texturelab.statistics.Statistic.VARIANCE;

import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.examples.Examples;
import org.texturelab.runtime.Progress;
import org.texturelab.sound.Sound;
import org.texturelab.statistics.CustomStatistic;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;
import org.texturelab.synthesis.Chain;
import org.texturelab.synthesis.Convergence;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.testing.RecordingHost;

/** What an edit carries, drops and reports. */
class EditsTest {
  private static final ModelSettings SMALL = ModelSettings.standard().withBands(10);
  private static final Texture FIRE = Texture.of(Examples.fire(4, 1));
  private static final Texture RAIN = Texture.of(Examples.rain(2, 1), SMALL);
  private static final Texture CHIMES = Texture.of(Examples.windChimes(), SMALL);
  private static final SynthesisOptions BRIEF = SynthesisOptions.seconds(1).maxEvaluations(3);

  @TempDir Path folder;

  @Test
  void noiseMarginalsLeaveNoCrackle() {
    var result =
        FIRE.withNoiseMarginals().synthesize(SynthesisOptions.seconds(2).maxEvaluations(30));

    assertThat(result.convergence().snrs()).containsOnlyKeys(Statistic.ofThePapers());
    // The norm of order 6 of Gaussian noise is 15^(1/6) = 1.6 times its RMS.
    assertThat(FIRE.statistics().values(CRACKLE)[2]).isGreaterThan(6);
    assertThat(Statistics.of(result.sound()).values(CRACKLE)[2]).isLessThan(3);
  }

  @Test
  void tiltedChimesAreSavedWhole() {
    Texture tilted = CHIMES.withValues(Map.of(POWER, tilted(CHIMES)));
    tilted.save(folder.resolve("tilted.json"));

    Texture loaded = Texture.load(folder.resolve("tilted.json"));

    assertThat(loaded).isEqualTo(tilted);
    assertThat(loaded.strikes()).isPresent();
    assertThat(loaded.synthesize(BRIEF).sound().samples())
        .isEqualTo(tilted.synthesize(BRIEF).sound().samples());
  }

  @Test
  void aTiltTypedIntoTheFileIsThatEdit() throws IOException {
    Path file = folder.resolve("rain.json");
    RAIN.save(file);
    var json = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
    var power =
        json.getAsJsonObject("statistics").getAsJsonObject("power").getAsJsonArray("values");
    double[] tilted = tilted(RAIN);
    for (int band = 0; band < tilted.length; band++) {
      power.set(band, new JsonPrimitive(tilted[band]));
    }
    Files.writeString(file, json.toString());

    Sound made = Texture.load(file).synthesize(SynthesisOptions.seconds(2)).sound();

    Statistics wanted = RAIN.withValues(Map.of(POWER, tilted)).statistics();
    assertThat(wanted.snr(POWER, Statistics.of(made, SMALL))).isGreaterThan(25);
    assertThat(wanted.snr(MEAN, Statistics.of(made, SMALL))).isGreaterThan(25);
  }

  private static double[] tilted(Texture texture) {
    double[] power = texture.statistics().values(POWER);
    Arrays.setAll(power, band -> power[band] * Math.pow(2, band));
    return power;
  }

  @Test
  void texturesThatImposeOtherClassesAreUnequal() {
    Texture clock = Texture.of(Examples.clock(4, 1), SMALL);
    Texture linear = clock.interpolate(clock, 0.5, Interpolation.LINEAR);

    assertThat(Texture.average(List.of(clock, clock))).isEqualTo(linear).isEqualTo(clock);
    assertThat(linear.statistics().relevant()).isEqualTo(clock.statistics().relevant());
    assertThat(Texture.average(List.of(clock, RAIN)))
        .isNotEqualTo(clock.interpolate(RAIN, 0.5, Interpolation.LINEAR));
  }

  @Test
  void strikesFollowAChangeOfRate() {
    assertThat(CHIMES.faster(1.01).strikes().orElseThrow().perSecond())
        .isCloseTo(1.01 * CHIMES.strikes().orElseThrow().perSecond(), within(1e-9));
  }

  @Test
  void aClassSetToItsOwnValuesChangesNothing() {
    assertThat(CHIMES.withValues(Map.of(MEAN, CHIMES.statistics().values(MEAN)))).isEqualTo(CHIMES);
  }

  @Test
  void aStaleClassIsImposedOnRequestOnly() {
    assertThat(CHIMES.statistics().relevant()).contains(Statistic.SPECTROTEMPORAL);
    Texture faster = CHIMES.faster(2);

    assertThat(faster.synthesize(BRIEF).convergence().snrs())
        .doesNotContainKeys(ASYMMETRY, Statistic.SPECTROTEMPORAL);
    assertThat(faster.synthesize(BRIEF.including(ASYMMETRY)).convergence().snrs())
        .containsKey(ASYMMETRY);
  }

  @Test
  void impossibleValuesMoveToTheNearestWithANote() {
    double[] variance = RAIN.statistics().values(VARIANCE);
    variance[2] = -1;
    double[] c = RAIN.statistics().values(C);
    c[7] = 5;
    c[8] = -0.9;

    try (var host = new RecordingHost()) {
      Statistics used = RAIN.withValues(Map.of(VARIANCE, variance, C, c)).statistics();

      assertThat(host.notes)
          .satisfiesExactly(
              note -> assertThat(note).contains("envelope variance", "is -1,", "band_hz", "became"),
              note ->
                  assertThat(note)
                      .contains("correlation C", "is 5,", "other_band_hz", "became 0."));
      assertThat(used.values(VARIANCE)[2]).isBetween(0.0, 1e-12);
      var matrix = new SimpleMatrix(used.byBand(C));
      assertThat(matrix.transpose().toArray2()).isDeepEqualTo(matrix.toArray2());
      assertThat(matrix.diag().getDDRM().data).containsOnly(1);
      assertThat(matrix.eig().getEigenvalues()).allMatch(value -> value.real > -1e-9);
    }
  }

  @Test
  void aConflictLeadsTheReportAndSuggestsWhatToLeaveOut() {
    double[] means = RAIN.statistics().values(MEAN);
    Arrays.setAll(means, band -> 2 * means[band]);

    try (var host = new RecordingHost()) {
      Convergence report =
          RAIN.withValues(Map.of(MEAN, means))
              .synthesize(SynthesisOptions.seconds(1).maxEvaluations(40))
              .convergence();

      assertThat(report.toString()).startsWith("Poorly matched: " + report.worstClass().label());
      assertThat(host.notes)
          .singleElement()
          .asString()
          .contains("edited envelope mean", "options.without(Statistic.")
          .doesNotContain("More evaluations");
    }
  }

  @Test
  void anSnrDoesNotDependOnScale() {
    double[] snrs = new double[2];
    Arrays.setAll(
        snrs,
        i -> {
          double scale = i == 0 ? 1 : 1e-17;
          var rise =
              CustomStatistic.average(
                  "rise", 0.02, (before, now) -> scale * Math.abs(now - before));
          return Texture.of(Examples.rain(1, 1), SMALL, rise)
              .statistics()
              .snr(rise, Texture.of(Examples.fire(1, 1), SMALL, rise).statistics());
        });

    assertThat(snrs[1]).isCloseTo(snrs[0], within(1e-6)).isLessThan(30);
  }

  @Test
  void statisticsInStereoAreThoseOfTheTexture() {
    var wide =
        Sound.of(
            new double[][] {Examples.rain(2, 1).samples(), Examples.rain(2, 2).samples()}, 20_000);
    ModelSettings stereo = SMALL.withStereo(true);

    Statistics alone = Statistics.of(wide, stereo);

    assertThat(Arrays.stream(alone.values(COHERENCE)).map(Math::abs).average().orElseThrow())
        .isLessThan(0.2);
    Statistics ofTexture = Texture.of(wide, stereo).statistics();
    for (Statistic each : Statistic.values()) {
      assertThat(ofTexture.snr(each, alone)).as(each.key()).isGreaterThan(50);
    }
  }

  @Test
  void aMorphReportsWhatAnyStepMisses() {
    Texture noise = Texture.of(Examples.pinkNoise(2, 1), SMALL);
    Texture bursts = Texture.of(Examples.periodicBursts(4, 2, 1), SMALL);
    var options = SynthesisOptions.seconds(1).only(POWER).maxEvaluations(3);

    var chain =
        Chain.moving(step -> (step == 0 ? noise : bursts).target(), 2, options, Progress.unseen());

    chain.next();
    assertThat(chain.convergence().farOff()).doesNotContainKey(VARIANCE);
    chain.next();
    assertThat(chain.convergence().farOff()).containsKey(VARIANCE);
  }

  @Test
  void filesGoByNameAndLevelsComeInDecibels() {
    String file = folder.resolve("made.wav").toString();
    RAIN.synthesizeTo(file, BRIEF);

    assertThat(Texture.of(file, SMALL)).isEqualTo(Texture.of(Path.of(file), SMALL));
    assertThat(Sound.load(file).atLevel(-20).levelDb()).isCloseTo(-20, within(1e-9));
  }
}
