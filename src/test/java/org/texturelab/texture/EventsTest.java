package org.texturelab.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.examples.Examples;
import org.texturelab.sound.Sound;
import org.texturelab.statistics.Statistic;
import org.texturelab.synthesis.Convergence;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.synthesis.internal.events.Curve;
import org.texturelab.synthesis.internal.events.Events;
import org.texturelab.testing.Calls;
import org.texturelab.testing.RecordingHost;
import org.texturelab.testing.Signals;

class EventsTest {

  private static final SynthesisOptions BRIEF = SynthesisOptions.seconds(3).maxEvaluations(30);
  private static final Texture CALLS = Texture.of(Calls.of(5, 10, 0.2, 1000, 0.6, 3));

  @TempDir Path folder;

  /** The glide in octaves of the kind that comes most often. */
  private static double glide(Texture texture) {
    Curve glide = commonest(texture).glide();
    return glide.at(glide.seconds()) - glide.at(0);
  }

  private static Events.Kind commonest(Texture texture) {
    return Collections.max(
        texture.target().events().orElseThrow().kinds(),
        Comparator.comparingDouble(Events.Kind::perSecond));
  }

  /** The faint ends of a call are lost in the noise, so it is found a little short. */
  @Test
  void callsAreFoundWithTheirRateLengthGlideAndHarmonics() {
    assertThat(CALLS.target().events().orElseThrow().perSecond()).isCloseTo(2, within(0.2));
    Events.Kind kind = commonest(CALLS);
    assertThat(kind.glide().seconds()).isCloseTo(0.2, within(0.02));
    assertThat(glide(CALLS)).isCloseTo(0.6, within(0.08));
    assertThat(kind.partials()).hasSize(3);
    assertThat(kind.partials().get(0).hertz()).isCloseTo(1000, withinPercentage(8));
  }

  @Test
  void aSynthesisHasGlidesThatGoTheSameWay() {
    assertThat(glide(Texture.of(CALLS.synthesize(BRIEF).sound()))).isBetween(0.3, 0.7);
  }

  @Test
  void burstsAreFoundWithTheirDecay() {
    var random = new SeededRandom(1);
    double[] samples = new double[100_000];
    for (int start : new int[] {3000, 17_000, 41_000, 52_000, 80_000}) {
      for (int t = 0; t < 10_000; t++) {
        samples[start + t] += 0.1 * random.gaussian() * StrictMath.exp(-t / 1000.0);
      }
    }
    Events.Kind kind = commonest(Texture.of(Sound.of(samples, 20_000)));
    assertThat(kind.perSecond()).isEqualTo(1);
    assertThat(kind.partials()).isEmpty();
    Curve treble = kind.noise().get(5);
    assertThat(treble.at(0.05) - treble.at(0.15)).as("2 nepers").isCloseTo(17.4, within(1.5));
  }

  @Test
  void eventsAndTheClassesThatASoundNeedsAreSaved() {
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
        .contains("Not imposed, and far off", "spectrotemporal modulation");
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
}
