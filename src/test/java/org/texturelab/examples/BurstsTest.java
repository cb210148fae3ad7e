package org.texturelab.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Vectors;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.Spectrum;

/**
 * The expected values are the parameters given. The tolerances and ratios are regression bounds.
 */
class BurstsTest {
  /** The samples at which a burst follows at least 5 ms of silence. */
  private static int[] onsets(Sound sound) {
    double[] x = sound.samples();
    return IntStream.range(100, x.length)
        .filter(i -> x[i] != 0 && x[i - 1] == 0 && Vectors.dot(x, i - 100, x, i - 100, 100) == 0)
        .toArray();
  }

  private static double[] gaps(Sound sound) {
    int[] onsets = onsets(sound);
    double[] gaps = new double[onsets.length - 1];
    Arrays.setAll(gaps, i -> (onsets[i + 1] - onsets[i]) / (double) sound.sampleRate());
    return gaps;
  }

  private static double rangeOfLevels(Sound sound) {
    var levels =
        Arrays.stream(onsets(sound.excerpt(0, sound.seconds() - 0.1)))
            .mapToDouble(at -> sound.excerpt(at / (double) sound.sampleRate(), 0.05).rms())
            .summaryStatistics();
    return Decibels.ofAmplitude(levels.getMax() / levels.getMin());
  }

  @Test
  void gapsStrayFromTheMeanAsFarAsThePeriodicityAllows() {
    var gaps = Arrays.stream(gaps(Bursts.perSecond(5).sound(40, 1))).summaryStatistics();
    assertThat(gaps.getAverage()).isCloseTo(0.2, within(0.01));
    assertThat(gaps.getMin()).isBetween(0.099, 0.11);
    assertThat(gaps.getMax()).isBetween(0.29, 0.301);
  }

  @Test
  void periodicBurstsKeepTheirRateToTheEnd() {
    double[] gaps = gaps(Examples.periodicBursts(7.3, 3, 1));
    assertThat(gaps).hasSizeBetween(20, 21);
    for (double gap : gaps) {
      assertThat(gap).isCloseTo(1 / 7.3, within(1e-4));
    }
  }

  @Test
  void levelsFillTheSpread() {
    Bursts even = Bursts.perSecond(10).periodicity(1).broadband();
    assertThat(rangeOfLevels(even.sound(10, 1))).isLessThan(0.1);
    assertThat(rangeOfLevels(even.amplitudeSpread(20).sound(10, 1))).isBetween(18.0, 20.1);
  }

  @Test
  void theDensestBurstsRepeatBySeedAndStayAbove200Hz() {
    Sound sound = Examples.bursts(800, 2, 1);
    assertThat(sound)
        .isEqualTo(Examples.bursts(800, 2, 1))
        .isNotEqualTo(Examples.bursts(800, 2, 2));
    Spectrum spectrum = Spectrum.welch(sound, 0.1);
    assertThat(spectrum.densityAt(80)).isLessThan(1e-3 * spectrum.densityAt(5000));
  }

  @Test
  void valuesOutOfRangeAreRefused() {
    assertThatThrownBy(() -> Examples.bursts(801)).hasMessageContaining("from 0.5 to 800");
    assertThatThrownBy(() -> Examples.helicopter(0)).hasMessageContaining("rate in Hz");
    assertThatThrownBy(() -> Bursts.perSecond(5).periodicity(2))
        .hasMessageContaining("periodicity");
    assertThatThrownBy(() -> Bursts.perSecond(5).amplitudeSpread(-1)).hasMessageContaining("dB");
  }

  @Test
  void matchedNoiseKeepsSpectrumAndLevelButNotTheEvents() {
    Sound helicopter = Examples.helicopter();
    Sound noise = Examples.matchedNoise(helicopter);
    assertThat(noise.length()).isEqualTo(helicopter.length());
    assertThat(noise.rms()).isCloseTo(helicopter.rms(), within(1e-6));
    for (double hertz : new double[] {100, 400, 1000, 5000}) {
      double ratio =
          Spectrum.welch(noise, 0.02).densityAt(hertz)
              / Spectrum.welch(helicopter, 0.02).densityAt(hertz);
      assertThat(Decibels.ofPower(ratio)).isCloseTo(0, within(1.5));
    }
    assertThat(noise.peak()).isLessThan(5 * noise.rms()).isLessThan(helicopter.peak());
  }
}
