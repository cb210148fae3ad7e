package org.texturelab.sinusoids;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.Sound;
import org.texturelab.testing.Outside;

/**
 * The expected values follow from the signals. The tolerances, and every bound on an SNR, are
 * regression bounds.
 */
class PartialsTest {
  private static final int RATE = 44_100;

  private static double[] wave(double seconds, int rate, DoubleUnaryOperator at) {
    double[] samples = new double[(int) (seconds * rate)];
    Arrays.setAll(samples, i -> at.applyAsDouble((double) i / rate));
    return samples;
  }

  private static double cosine(double hertz, double time) {
    return Math.cos(2 * Math.PI * hertz * time);
  }

  private static Sound sound(DoubleUnaryOperator at) {
    return Sound.of(wave(0.5, RATE, at), RATE);
  }

  private static List<Partial> above(double amplitude, Partials partials) {
    return partials.list().stream().filter(partial -> partial.peakAmplitude() > amplitude).toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {8000, 20_000, 44_100, 96_000})
  void steadySinusoids40DbAboveNoiseAreMeasuredInEveryFrame(int rate) {
    double[] hertz = {110.7, 443.21, 1234.5, 3001.9};
    double[] amplitudes = {0.1, 0.3, 0.2, 0.1};
    double[] samples = new SeededRandom(1).gaussians(rate / 2);
    samples = Vectors.scale(samples, 0.01 * 0.1 / Math.sqrt(2));
    for (int k = 0; k < hertz.length; k++) {
      double frequency = hertz[k];
      Vectors.addScaled(
          samples, amplitudes[k], wave(0.5, rate, t -> Math.cos(2 * Math.PI * frequency * t + 1)));
    }
    var partials = Partials.of(Sound.of(samples, rate));
    List<Partial> found = above(0.003, partials);
    assertThat(found).hasSize(hertz.length);
    for (int k = 0; k < hertz.length; k++) {
      Partial partial = found.get(k);
      assertThat(partial.frames()).isEqualTo(partials.frames());
      for (int i = 0; i < partial.frames(); i++) {
        double phase = 2 * Math.PI * hertz[k] * i * partials.hopSeconds() + 1;
        assertThat(partial.track.frequencies()[i]).isCloseTo(hertz[k], within(0.5));
        assertThat(Decibels.ofAmplitude(partial.track.amplitudes()[i] / amplitudes[k]))
            .isCloseTo(0, within(0.2));
        assertThat(Math.IEEEremainder(partial.track.phases()[i] - phase, 2 * Math.PI))
            .isCloseTo(0, within(0.02));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"flute-A4, 31", "sax-phrase-short, 27", "vibraphone-C6, 27"})
  void partialsAloneReconstructAnInstrument(String name, double decibels) {
    var sound = Sound.load(Outside.shared("recordings/music/" + name + ".wav"));
    var partials = Partials.of(sound);
    double snr = 20 * Math.log10(sound.rms() / sound.minus(partials.sound()).rms());
    assertThat(snr).isGreaterThanOrEqualTo(decibels).isCloseTo(partials.snr(), within(1e-6));
    assertThat(mostInAFrame(partials)).isLessThanOrEqualTo(150);
  }

  private static int mostInAFrame(Partials partials) {
    int[] counts = new int[partials.frames()];
    for (Partial partial : partials.list()) {
      for (int i = 0; i < partial.frames(); i++) {
        counts[partial.firstFrame() + i]++;
      }
    }
    return Arrays.stream(counts).max().orElseThrow();
  }

  @Test
  void theHarmonicsOfAGuitarsLowestNoteStayApart() {
    var found =
        above(
            0.01,
            Partials.of(
                sound(
                    t ->
                        IntStream.rangeClosed(1, 10)
                            .mapToDouble(k -> 0.05 * Math.cos(2 * Math.PI * 82.4 * k * t + k * k))
                            .sum())));
    assertThat(found).hasSize(10);
    for (int k = 1; k <= 10; k++) {
      assertThat(found.get(k - 1).meanFrequency()).isCloseTo(82.4 * k, within(0.5));
    }
  }

  @Test
  void sideLobesAndAnOffsetAreNotPartials() {
    assertThat(Partials.of(sound(t -> 0.5 * cosine(1000, t))).list()).hasSize(1);
    assertThat(Partials.of(sound(t -> 0.2 + 0.5 * cosine(1000, t))).list()).hasSize(1);
  }

  @Test
  void aVibratoIsOnePartialThatFollowsIt() {
    var partials =
        Partials.of(
            sound(
                t ->
                    0.5
                        * Math.cos(
                            2 * Math.PI * 880 * t + 20.0 / 5 * Math.sin(2 * Math.PI * 5 * t))));
    List<Partial> found = above(0.05, partials);
    assertThat(found).hasSize(1);
    for (int i = 4; i < partials.frames() - 5; i++) {
      assertThat(found.get(0).track.frequencies()[i])
          .isCloseTo(880 + 20 * cosine(5, i * partials.hopSeconds()), within(1.0));
    }
    assertThat(partials.snr()).isGreaterThan(20);
  }

  @Test
  void aNoteBeginsAndEndsWithinHalfAWindowOfItsSound() {
    var partials = Partials.of(sound(t -> t > 0.2 && t < 0.4 ? 0.5 * cosine(700, t) : 0));
    Partial note = above(0.4, partials).get(0);
    assertThat(note.firstFrame() * partials.hopSeconds()).isCloseTo(0.2, within(0.02));
    assertThat((note.firstFrame() + note.frames() - 1) * partials.hopSeconds())
        .isCloseTo(0.4, within(0.02));
  }

  @Test
  void aCleanToneCancelsTo50Db() {
    assertThat(Partials.of(sound(t -> 0.5 * cosine(440.3, t))).snr()).isGreaterThan(50);
  }

  @Test
  void eachLimitLeavesOutWhatItNames() {
    var sound =
        sound(
            t ->
                0.5 * cosine(500, t)
                    + 0.005 * cosine(2000, t)
                    + (t < 0.1
                        ? 0.1 * Math.pow(Math.sin(10 * Math.PI * t), 2) * cosine(4000, t)
                        : 0));
    var standard = PartialSettings.standard().withThreshold(-60);
    assertThat(hertz(sound, standard)).containsExactly(500L, 2000L, 4000L);
    assertThat(hertz(sound, standard.withThreshold(-30))).containsExactly(500L, 4000L);
    assertThat(hertz(sound, standard.withShortest(0.2))).containsExactly(500L, 2000L);
    assertThat(hertz(sound, standard.withMaxPartials(1))).containsExactly(500L);
    assertThat(hertz(sound.gain(-80), standard)).containsExactly(500L, 2000L, 4000L);
  }

  private static List<Long> hertz(Sound sound, PartialSettings settings) {
    return Partials.of(sound, settings).list().stream()
        .map(partial -> Math.round(partial.meanFrequency()))
        .sorted()
        .toList();
  }

  @Test
  void silenceGivesAnEmptyModel() {
    var partials = Partials.of(sound(t -> 0));
    assertThat(partials.list()).isEmpty();
    assertThat(partials.sound().samples()).hasSize(RATE / 2).containsOnly(0);
    assertThat(partials.residual().peak()).isZero();
    assertThat(partials.snr()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"1, 44100", "2, 44100", "222, 44100", "1000, 44100", "50, 1", "400, 400"})
  void partialsAndResidualAddUpToTheShortestSounds(int length, int rate) {
    double[] samples = new SeededRandom(2).gaussians(length);
    var partials = Partials.of(Sound.of(samples, rate), PartialSettings.standard().withShortest(0));
    double[] sum = partials.sound().samples();
    Vectors.addScaled(sum, 1, partials.residual().samples());
    assertThat(sum).containsExactly(samples, within(1e-12));
  }

  @Test
  void aSettingOutOfRangeIsRefusedByName() {
    var standard = PartialSettings.standard();
    assertThatThrownBy(() -> standard.withWindow(2001))
        .isInstanceOf(TextureLabException.class)
        .hasMessageContaining("window, in seconds");
    assertThatThrownBy(() -> standard.withHop(Double.NaN)).hasMessageContaining("hop");
    assertThatThrownBy(() -> standard.withMaxPartials(0))
        .hasMessageContaining("number of partials");
    assertThatThrownBy(() -> standard.withThreshold(60)).hasMessageContaining("threshold");
    assertThatThrownBy(() -> standard.withShortest(-1)).hasMessageContaining("shortest");
  }
}
