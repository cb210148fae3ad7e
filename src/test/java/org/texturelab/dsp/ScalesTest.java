package org.texturelab.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ScalesTest {
  @Test
  void erbsFollowGlasbergAndMoore() {
    assertThat(Erb.bandwidth(1000)).isCloseTo(132.6, within(0.1));
    assertThat(Erb.number(1000)).isCloseTo(15.6, within(0.05));
    assertThat(Erb.hertz(Erb.number(4321))).isCloseTo(4321, within(1e-9));
  }

  @Test
  void decibelsOfSilenceAreFinite() {
    assertThat(Decibels.ofAmplitude(0)).isEqualTo(-300);
    assertThat(Decibels.ofAmplitude(-0.5)).isCloseTo(-6.0206, within(1e-4));
    assertThat(Decibels.toPower(20)).isEqualTo(100);
    assertThat(Decibels.toAmplitude(20)).isEqualTo(10);
  }

  @Test
  void halfOverlappedHannWindowsSumToOne() {
    double[] hann = Windows.hann(100);
    for (int i = 0; i < 50; i++) {
      assertThat(hann[i] + hann[i + 50]).isCloseTo(1, within(1e-12));
    }
  }

  @Test
  void interpolationIsStraightInsideAndLevelOutside() {
    double[] x = {1, 3, 7};
    assertThat(
            Arrays.stream(new double[] {-1, 0.5, 1.25, 2, 9}).map(i -> Vectors.at(x, i)).toArray())
        .containsExactly(1, 2, 4, 7, 7);
  }
}
