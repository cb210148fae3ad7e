package org.texturelab.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Vectors;
import org.texturelab.examples.Examples;
import org.texturelab.explore.Homogeneity;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.TonalResidual;
import org.texturelab.spectrum.Tone;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;
import org.texturelab.synthesis.internal.finders.Onsets;
import org.texturelab.testing.Judge;
import org.texturelab.testing.OnlyInAFullBuild;
import org.texturelab.testing.Outside;
import org.texturelab.testing.Signals;
import org.texturelab.texture.Texture;

/**
 * Tones, rhythm, attacks and variation, at the defaults, by the judge. 30 dB in every class is
 * where McDermott and Simoncelli stop. The other bounds on scores, levels and tolerances are
 * regression bounds, unless a test gives a reason.
 */
@OnlyInAFullBuild
class HardTexturesTest {
  @TempDir Path folder;

  private Sound source = Signals.noise(1, 20_000, 1);
  private Sound result = source;

  private Map<String, Double> score(String name) {
    Path file = Outside.shared("recordings/" + name + ".wav");
    source = Sound.load(file);
    result = Texture.of(source).synthesize(5).sound();
    result.save(folder.resolve("new.wav"));
    var scores = new TreeMap<String, Double>();
    Judge.score(file, folder.resolve("new.wav")).entrySet().stream()
        .filter(entry -> entry.getValue().isJsonPrimitive())
        .forEach(entry -> scores.put(entry.getKey(), entry.getValue().getAsDouble()));
    assertThat(scores.get("copying")).isLessThan(0.15);
    return scores;
  }

  @ParameterizedTest
  @CsvSource({"violin, 1", "crickets, 2.5", "birds, 2.5"})
  void tonesStayLines(String name, double smear) {
    if (!name.equals("violin")) {
      Outside.onlyBeforeARelease();
    }
    Map<String, Double> score = score("textures/" + name);
    assertThat(score.get("worst_snr_db")).isGreaterThanOrEqualTo(30);
    assertThat(score.get("smear_db")).isLessThanOrEqualTo(smear);
  }

  @Test
  void aGuitarKeepsItsLinesAndItsRhythm() {
    Outside.onlyBeforeARelease();
    Map<String, Double> score = score("textures/guitar");
    assertThat(score.get("worst_snr_db")).isGreaterThanOrEqualTo(30);
    assertThat(score.get("smear_db")).isLessThanOrEqualTo(1);
    assertThat(score.get("rhythm")).isGreaterThanOrEqualTo(0.7);
  }

  @Test
  void aClockHasEveryTickAndSilenceBetween() {
    Map<String, Double> score = score("made/clock");
    assertThat(score.get("rhythm")).isGreaterThanOrEqualTo(0.85);
    assertThat(score.get("worst_snr_db")).isGreaterThanOrEqualTo(25);
    double[] ticks = new Onsets(result.samples(), 20_000).times();
    assertThat(ticks).hasSize(8);
    for (int i = 1; i < ticks.length; i++) {
      assertThat(ticks[i] - ticks[i - 1]).isCloseTo(0.625, within(0.005));
      double tick = result.excerpt(ticks[i] - 0.005, 0.02).rms();
      assertThat(result.excerpt(ticks[i] - 0.3, 0.25).rms()).as("silence").isLessThan(tick / 300);
      assertThat(result.excerpt(ticks[i] - 0.05, 0.03).rms())
          .as("no swell")
          .isLessThan(result.excerpt(ticks[i] + 0.02, 0.03).rms() / 10);
    }
  }

  /** A second excerpt of a field recording has a line error of about 0.2. */
  @ParameterizedTest
  @ValueSource(strings = {"wild/cafe", "made/drips"})
  void voicesAndGlidesKeepTheirLines(String name) {
    if (name.startsWith("made/")) {
      Outside.onlyBeforeARelease();
    }
    assertThat(score(name).get("worst_snr_db")).isGreaterThanOrEqualTo(27);
    JsonObject shape =
        Judge.shape(Outside.shared("recordings/" + name + ".wav"), folder.resolve("new.wav"));
    assertThat(shape.get("line_error").getAsDouble()).isLessThanOrEqualTo(0.2);
  }

  @Test
  void fireKeepsItsCrackle() {
    score("textures/fire");
    assertThat(trebleKurtosis(result) / trebleKurtosis(source)).isBetween(1 / 1.5, 1.5);
  }

  private static double trebleKurtosis(Sound sound) {
    double[] spectrum = Fft.spectrum(sound.samples());
    Arrays.fill(spectrum, 0, 2 * (int) (2000 * sound.seconds()), 0);
    double[] treble = Fft.signal(spectrum, sound.length());
    double[] squares = Arrays.stream(treble).map(x -> x * x).toArray();
    return StrictMath.pow(Vectors.rms(squares) / Vectors.mean(squares), 2);
  }

  @Test
  void clustersStillComeAndGo() {
    score("made/clusters");

    assertThat(
            Homogeneity.of(result).modulationVariance()
                / Homogeneity.of(source).modulationVariance())
        .isBetween(0.5, 2.0);
  }

  @Test
  void chimesAreFewTonesThatComeBackAsStruckLines() {
    Texture chimes = Texture.of(Sound.load(Outside.shared("recordings/made/chimes.wav")));
    var residual = (TonalResidual) chimes.residual();
    assertThat(residual.tones()).as("five bars of three partials").hasSize(15);
    assertThat(chimes.strikes().orElseThrow().kinds()).as("a kind for each bar").hasSize(5);
    assertThat(3 * residual.size()).isLessThan(201);
    Synthesis struck = chimes.synthesize(SynthesisOptions.seconds(5).maxEvaluations(30));
    Texture again = Texture.of(struck.sound());
    for (Tone tone : residual.tones()) {
      assertThat(((TonalResidual) again.residual()).tones())
          .anyMatch(found -> Math.abs(found.hertz() - tone.hertz()) < 1);
    }
  }

  /** Chimes are few, and the other two are loudest at an end, where the taper hides it. */
  @ParameterizedTest
  @ValueSource(strings = {"made/chimes", "wild/dawn", "wild/boat"})
  void unevenRecordingsComeNear(String name) {
    Outside.onlyBeforeARelease();
    assertThat(score(name).get("worst_snr_db")).isGreaterThanOrEqualTo(25);
  }

  @Test
  void onlyABeatBringsTheRhythmAndAnAblationTurnsOurClassesOff() {
    assertThat(Statistics.of(Examples.pinkNoise(3, 1)).relevant()).doesNotContain(Statistic.RHYTHM);
    Statistics clock = Statistics.of(Examples.clock(4, 1));
    var options = SynthesisOptions.seconds(1);
    assertThat(options.choice().imposed(clock))
        .contains(Statistic.RHYTHM, Statistic.SPECTROTEMPORAL);
    assertThat(options.without(Statistic.RHYTHM).choice().imposed(clock))
        .contains(Statistic.SPECTROTEMPORAL)
        .doesNotContain(Statistic.RHYTHM);
    assertThat(options.without(Statistic.C).choice().imposed(clock))
        .isSubsetOf(Statistic.ofThePapers());
    assertThat(options.method(SynthesisMethod.MCDERMOTT_SIMONCELLI).choice().imposed(clock))
        .isEqualTo(Statistic.ofThePapers());
  }

  @Test
  void aBowIsNoStrikeAndAFewChimesAreNoBeat() {
    assertThat(Texture.of(Examples.bowedString()).strikes()).isEmpty();
    Texture chimes = Texture.of(Examples.windChimes(2, 1));
    assertThat(chimes.strikes()).isPresent();
    assertThat(Texture.of(Examples.windChimes()).strikes().orElseThrow().kinds())
        .as("six tubes")
        .hasSize(6);
    assertThat(chimes.statistics().beat()).isEmpty();
  }

  @Test
  void theTempoMovesToWholeBeatsAndTheReportSaysSo() {
    Texture bursts = Texture.of(Examples.periodicBursts(4, 4, 1));
    assertThat(bursts.statistics().beat().orElseThrow().hertz()).isCloseTo(4, within(0.02));
    Synthesis result = bursts.synthesize(SynthesisOptions.seconds(1.9).maxEvaluations(5));
    assertThat(result.sound().seconds()).isEqualTo(1.9);
    assertThat(result.convergence().tempo()).isCloseTo(8 / 7.6, within(0.005));
    assertThat(result.convergence().toString()).containsPattern("tempo is 5\\.\\d% faster");
  }

  @Test
  void aSteadyToneKeepsItsFrequencyAndItsLevel() {
    Sound tone = Signals.sine(500, 0.2, 2, 20_000).minus(Signals.noise(2, 20_000, 1).gain(-40));
    Sound again =
        Texture.of(tone).synthesize(SynthesisOptions.seconds(2).maxEvaluations(30)).sound();
    assertThat(Tone.find(again))
        .anyMatch(
            found ->
                Math.abs(found.hertz() - 500) < 0.5 && Math.abs(found.power() / 0.02 - 1) < 0.1);
    for (int i = 0; i < 20; i++) {
      assertThat(Decibels.ofAmplitude(again.excerpt(i * 0.1, 0.1).rms() / tone.rms()))
          .isCloseTo(0, within(0.5));
    }
  }
}
