package org.texturelab.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texturelab.examples.Examples;
import org.texturelab.sound.Sound;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.testing.Signals;

class FillEdgesTest {
  private static final int RATE = 8000;
  private static final SynthesisOptions QUICK = SynthesisOptions.seconds(1).draft();

  private static Sound noise(double seconds, double level, long seed) {
    return Signals.noise(seconds, RATE, seed).atLevel(level);
  }

  private static Sound fill(Sound sound, double start, double seconds) {
    return Texture.fill(sound, QUICK, new Gap(start, seconds)).sound();
  }

  @Test
  void aLoudTextureNearbyLeavesAQuietSpotQuietAndSilenceSilent() {
    Sound loud = noise(3, -20, 2).lowPass(800);
    assertThat(fill(Sound.join(noise(2, -60, 1), loud), 1, 0.3).excerpt(1, 0.3).levelDb())
        .isCloseTo(-60, within(1.0));
    Mending silent = Texture.fill(Sound.join(Sound.silence(2, RATE), loud), QUICK, new Gap(1, 0.3));
    assertThat(silent.sound().excerpt(0, 2).peak()).isZero();
    assertThat(silent.reports()).isEmpty();
  }

  @Test
  void levelAndSpectrumMoveEvenlyFromEdgeToEdge() {
    Sound dull = noise(2, 0, 1).plus(noise(2, 20, 3).lowPass(500)).atLevel(-50);
    Sound mended = fill(Sound.join(dull, noise(2, -20, 2)), 1, 2);
    for (double time = 1; time < 3; time += 0.25) {
      assertThat(mended.excerpt(time, 0.25).levelDb())
          .isCloseTo(-50 + 15 * (time - 0.875), within(2.0));
    }
    assertThat(treble(mended.excerpt(1, 0.2))).isCloseTo(treble(dull), within(3.0));
    assertThat(treble(mended.excerpt(2.8, 0.2)))
        .isCloseTo(treble(mended.excerpt(3, 1)), within(3.0));
  }

  @Test
  void aCrescendoGoesOnRising() {
    double[] samples = noise(4, -60, 1).samples();
    Arrays.setAll(samples, t -> samples[t] * StrictMath.pow(10, 0.5 * t / RATE));
    Sound rising = Sound.of(samples, RATE);
    Sound mended = fill(rising, 1, 2);
    for (double time = 1; time < 3; time += 0.25) {
      assertThat(mended.excerpt(time, 0.25).levelDb())
          .isCloseTo(rising.excerpt(time, 0.25).levelDb(), within(2.0));
    }
  }

  private static double treble(Sound sound) {
    return sound.highPass(1500).levelDb() - sound.levelDb();
  }

  @Test
  void anOffsetGivesNoThump() {
    Sound offset = Sound.of(DoubleStream.generate(() -> 0.2).limit(3 * RATE).toArray(), RATE);
    Sound rest = fill(noise(3, -66, 1).plus(offset), 1, 0.3).minus(offset);
    for (double time = 0.9; time < 1.4; time += 0.05) {
      assertThat(rest.excerpt(time, 0.05).levelDb()).isCloseTo(-66, within(2.0));
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 0.003", "1, 0.3", "0.9, 1.2", "0, 0.2", "2.8, 0.2"})
  void aHumGoesOnInPhase(double start, double seconds) {
    Sound hum = Sound.tone(50.3, 3, RATE).gain(-20).plus(Sound.tone(150.9, 3, RATE).gain(-26));
    Sound error = fill(hum.plus(noise(3, -60, 1)), start, seconds).minus(hum);
    assertThat(error.peak()).isLessThan(0.01);
  }

  @Test
  void aClickIsBridgedAtTheLevelAroundItAndNoOtherSampleChanges() {
    Sound sound = noise(0.5, -30, 1);
    Sound mended = fill(sound, 0.25, 0.01);
    assertThat(mended.excerpt(0.25, 0.01).levelDb()).isCloseTo(-30, within(2.0));
    assertThat(
            mended.minus(sound).excerpt(0, 0.25).peak()
                + mended.minus(sound).excerpt(0.2602, 0.2).peak())
        .isZero();
  }

  @Test
  void aClockGoesOnTicking() {
    Sound clock = Examples.clock(6, 1).resample(RATE);
    Sound mended = fill(clock, 2.1, 1);
    double[] ticks = Signals.burstTimes(mended.excerpt(2.1, 1));
    assertThat(ticks).containsExactly(Signals.burstTimes(clock.excerpt(2.1, 1)), within(0.03));
  }

  @ParameterizedTest
  @ValueSource(ints = {1000, 192_000})
  void everyRateIsFilledUpToItsTop(int rate) {
    Sound sound = Signals.noise(1.2, rate, 1);
    Mending result = Texture.fill(sound, QUICK, new Gap(0.5, 0.1));
    assertThat(result.sound().highPass(0.3 * rate).excerpt(0.5, 0.1).levelDb())
        .isCloseTo(sound.highPass(0.3 * rate).levelDb(), within(2.5));
    assertThat(result.toString()).contains("A draft");
  }
}
