package org.texturelab.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texturelab.dsp.Vectors;
import org.texturelab.examples.Examples;
import org.texturelab.plot.StartFigures;
import org.texturelab.sinusoids.PartialSettings;
import org.texturelab.sinusoids.Partials;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.StartModel;
import org.texturelab.statistics.Statistic;
import org.texturelab.synthesis.Convergence;
import org.texturelab.synthesis.Synthesis;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.table.StartTables;
import org.texturelab.testing.Calls;
import org.texturelab.testing.RecordingHost;
import org.texturelab.testing.Signals;

class StartModelTest {

  private static final SynthesisOptions BRIEF = SynthesisOptions.seconds(3).maxEvaluations(30);
  private static final Texture CALLS = Texture.of(Calls.of(5, 10, 0.2, 1000, 0.6, 3));

  @TempDir Path folder;

  private static double correlation(Texture some, Texture other) {
    double[] a = some.synthesize(BRIEF.draft()).sound().samples();
    double[] b = other.synthesize(BRIEF.draft()).sound().samples();
    return Vectors.dot(a, b) / Math.sqrt(Vectors.dot(a, a) * Vectors.dot(b, b));
  }

  private static double meanDecibels(Texture texture) {
    return texture.startModel().orElseThrow().states().stream()
        .flatMap(state -> state.decibels().stream())
        .collect(Collectors.averagingDouble(Math::abs));
  }

  @Test
  void sharesAndTransitionsAreProbabilitiesAlsoInABlend() {
    for (Texture texture :
        List.of(CALLS, CALLS.interpolate(Texture.of(Examples.fire(2, 1)), 0.3))) {
      List<StartModel.State> states = texture.startModel().orElseThrow().states();
      assertThat(states.stream().mapToDouble(StartModel.State::share).sum())
          .isCloseTo(1, within(1e-9));
      assertThat(states)
          .allSatisfy(
              state ->
                  assertThat(state.next().stream().reduce(0.0, Double::sum))
                      .isCloseTo(1, within(1e-9)));
    }
  }

  @Test
  void callsStandOutInTheirStatesAndSteadyNoiseDoesNot() {
    assertThat(meanDecibels(CALLS)).isGreaterThan(3);
    assertThat(meanDecibels(Texture.of(Signals.noise(3, 20_000, 1)))).isLessThan(1);
  }

  @Test
  void theStartLeavesSilenceAroundAClick() {
    double[] samples = new double[80_000];
    for (int at : new int[] {7000, 19_000, 41_000, 50_000, 71_000}) {
      System.arraycopy(Signals.noise(0.01, 20_000, at).samples(), 0, samples, at, 200);
    }
    Sound start =
        Texture.of(Sound.of(samples, 20_000))
            .synthesize(BRIEF.draft().snapshots())
            .snapshots()
            .get(0);
    long heard =
        IntStream.range(0, 300)
            .filter(i -> start.excerpt(i * 0.01, 0.01).rms() > start.rms() / 30)
            .count();
    assertThat(heard).as("frames of 10 ms, for four clicks").isBetween(3L, 20L);
  }

  @Test
  void fasterShortensEveryState() {
    assertThat(CALLS.faster(2).startModel().orElseThrow().states().get(0).seconds())
        .isCloseTo(CALLS.startModel().orElseThrow().states().get(0).seconds() / 2, within(1e-9));
  }

  @Test
  void itPlotsAndTabulates() {
    StartModel model = CALLS.startModel().orElseThrow();
    assertThat(StartFigures.states(model).toSvg()).contains("Next state", "Probability");
    assertThat(StartTables.of(model).rowCount())
        .isEqualTo(model.states().size() * model.hertz().size());
  }

  @Test
  void aSynthesisHasGlidesThatGoTheSameWay() {
    var settings = PartialSettings.standard().withThreshold(-40).withShortest(0.08);
    assertThat(
            Partials.of(CALLS.synthesize(BRIEF).sound(), settings).list().stream()
                .mapToDouble(
                    each ->
                        Math.signum(
                            each.frequencies()[each.frequencies().length - 1]
                                - each.frequencies()[0]))
                .average()
                .orElseThrow())
        .isGreaterThan(0.3);
  }

  @Test
  void differentTexturesHaveTheirOwnNoiseAndEditsShareIt() {
    Texture rain = Texture.of(Examples.rain(2, 1));
    assertThat(correlation(rain, Texture.of(Examples.stream(2, 1)))).isCloseTo(0, within(0.1));
    assertThat(correlation(rain, rain.faster(1.1))).isGreaterThan(0.3);
  }

  @Test
  void aDraftIsBriefAndSaysSo() {
    Convergence report = CALLS.synthesize(SynthesisOptions.seconds(2).draft()).convergence();
    assertThat(report.evaluations()).isLessThanOrEqualTo(8);
    assertThat(report.toString()).startsWith("A draft");
  }

  @Test
  void theStatesAndTheClassesThatASoundNeedsAreSaved() {
    CALLS.save(folder.resolve("calls.json"));
    Texture loaded = Texture.load(folder.resolve("calls.json"));
    assertThat(loaded).isEqualTo(CALLS);
    assertThat(loaded.statistics().relevance()).isEqualTo(CALLS.statistics().relevance());
  }

  @Test
  void theReportDoesNotSayConvergedOverLostLines() {
    Convergence report = CALLS.synthesize(BRIEF.only(Statistic.POWER)).convergence();
    assertThat(report.converged()).isTrue();
    assertThat(report.farOff()).containsKeys(Statistic.C, Statistic.SPECTROTEMPORAL);
    assertThat(report.toString())
        .doesNotContain("Converged")
        .contains("Not imposed, and mismatched", "spectrotemporal modulation");
  }

  @Test
  void aFaithfulSteadyToneIsNoFailure() {
    Convergence report =
        Texture.of(Signals.sine(500, 0.2, 2, 20_000)).synthesize(BRIEF).convergence();
    assertThat(report.toString()).startsWith("Converged");
  }

  @Test
  void oneCallGetsANoteAndManyDoNot() {
    try (var host = new RecordingHost()) {
      Texture.of(Calls.of(7, 12, 0.5, 600, -0.3, 2));
      Texture.of(Examples.fire(7, 1).resample(20_000));
      assertThat(host.notes).isEmpty();
      Texture.of(Calls.of(7, 1, 0.5, 600, -0.3, 2));
      assertThat(host.notes).singleElement().asString().contains("not a texture", "Partials.of");
    }
  }

  @Test
  void powerAboveHearingGetsItsNoteToo() {
    try (var host = new RecordingHost()) {
      Texture.of(Signals.sine(40_000, 0.3, 1, 96_000).plus(Signals.sine(500, 0.1, 1, 96_000)));
      assertThat(host.notes).anyMatch(note -> note.contains("90% of the power"));
    }
  }

  @Test
  void aToneIsSteadyWhereverItWasCut() {
    Synthesis result = Texture.of(Signals.sine(441.3, 0.5, 2, 20_000)).synthesize(3);
    Sound made = result.sound();
    assertThat(made.peak() / made.rms()).isCloseTo(Math.sqrt(2), within(0.1));
    assertThat(result.convergence().toString()).startsWith("Converged").doesNotContain("The tempo");
  }

  @Test
  void oneBurstHasNoBeat() {
    double[] samples = new double[40_000];
    System.arraycopy(Signals.noise(0.1, 20_000, 1).samples(), 0, samples, 19_000, 2000);
    assertThat(Texture.of(Sound.of(samples, 20_000)).statistics().beat()).isEmpty();
  }
}
